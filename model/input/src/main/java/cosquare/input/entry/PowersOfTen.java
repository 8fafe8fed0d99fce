package cosquare.input.entry;

import java.math.BigInteger;

/** The double nearest to a decimal, several times faster than {@link Double#parseDouble} finds it for 17 digits. */
final class PowersOfTen {
    private static final int LARGEST = 64;
    /** Up to here, a power of ten is a double. */
    private static final int LARGEST_EXACT = 22;

    private static final int DROPPED_BITS = 11;

    /** 10^(k − LARGEST) is MANTISSAS[k] · 2^EXPONENTS[k], rounded down to 64 bits of which the first is set. */
    private static final long[] MANTISSAS = new long[2 * LARGEST + 1];

    private static final int[] EXPONENTS = new int[2 * LARGEST + 1];
    private static final double[] EXACT = new double[LARGEST_EXACT + 1];

    static {
        int scale = 5 * LARGEST;
        BigInteger power = BigInteger.ONE.shiftLeft(scale).multiply(BigInteger.TEN.pow(LARGEST));
        for (int k = 2 * LARGEST; k >= 0; k--) {
            int shift = power.bitLength() - Long.SIZE;
            MANTISSAS[k] = power.shiftRight(shift).longValue();
            EXPONENTS[k] = shift - scale;
            power = power.divide(BigInteger.TEN);
        }
        EXACT[0] = 1;
        for (int k = 1; k <= LARGEST_EXACT; k++) {
            EXACT[k] = 10 * EXACT[k - 1];
        }
    }

    private PowersOfTen() {}

    /** {@code digits} · 10^{@code exponent}, correctly rounded. The digits are unsigned. */
    static double scaled(long digits, int exponent) {
        if (digits == 0) {
            return 0;
        } else if (digits >>> 53 == 0 && Math.abs(exponent) <= LARGEST_EXACT) {
            // Both are exact, so there is one rounding.
            return exponent < 0 ? (double) digits / EXACT[-exponent] : (double) digits * EXACT[exponent];
        } else if (Math.abs(exponent) <= LARGEST) {
            int zeros = Long.numberOfLeadingZeros(digits);
            long a = digits << zeros;
            long b = MANTISSAS[exponent + LARGEST];
            // The unsigned product of two numbers whose first bits are set.
            long high = Math.multiplyHigh(a, b) + a + b;
            int shift = Long.numberOfLeadingZeros(high);
            long top = high << shift;
            // The true product exceeds top by less than 4. That decides the rounding unless a half lies between them.
            int half = 1 << (DROPPED_BITS - 1);
            long dropped = top & (2L * half - 1);
            if (dropped > half || dropped <= half - 4) {
                long kept = (top >>> DROPPED_BITS) + (dropped > half ? 1 : 0);
                return Math.scalb(
                        (double) kept, EXPONENTS[exponent + LARGEST] - zeros - shift + Long.SIZE + DROPPED_BITS);
            }
        }
        return Double.parseDouble(Long.toUnsignedString(digits) + "e" + exponent);
    }
}
