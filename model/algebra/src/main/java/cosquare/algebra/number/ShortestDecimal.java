package cosquare.algebra.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The shortest decimal that reads back as a given double, digits · 10^exponent, by Giulietti's Schubfach method. Java 17's
 * own is several times slower, and now and then a digit longer.
 */
public record ShortestDecimal(long digits, int exponent) {
    private static final int WIDEST_EXPONENT = 324;

    /** The leading 128 bits of a power of ten, rounded up. They are found on first use, and a race only repeats that. */
    private record Power(long high, long low) {
        private static final @Nullable Power[] FOUND = new Power[2 * WIDEST_EXPONENT + 1];

        static Power ofTen(int exponent) {
            Power power = FOUND[exponent + WIDEST_EXPONENT];
            if (power == null) {
                int shift = 127 - log2OfTenTo(exponent);
                BigInteger above = BigInteger.TEN.pow(Math.max(exponent, 0)).shiftLeft(Math.max(shift, 0));
                BigInteger below = BigInteger.TEN.pow(Math.max(-exponent, 0)).shiftLeft(Math.max(-shift, 0));
                BigInteger bits = above.add(below).subtract(BigInteger.ONE).divide(below);
                power = new Power(bits.shiftRight(64).longValue(), bits.longValue());
                FOUND[exponent + WIDEST_EXPONENT] = power;
            }
            return power;
        }

        /** The product over 2¹²⁸, made odd if it is not an integer. */
        long times(long factor) {
            long middle = high * factor;
            long fraction = middle + unsignedHigh(low, factor);
            long whole = unsignedHigh(high, factor) + (Long.compareUnsigned(fraction, middle) < 0 ? 1 : 0);
            return whole | (fraction >>> 1 == 0 ? 0 : 1);
        }

        private static long unsignedHigh(long unsigned, long positive) {
            return Math.multiplyHigh(unsigned, positive) + ((unsigned >> 63) & positive);
        }
    }

    /** Rounded down. */
    private static int log2OfTenTo(int exponent) {
        return (exponent * 1_741_647) >> 19;
    }

    /** Of a finite double. */
    public static ShortestDecimal of(double x) {
        if (!Double.isFinite(x)) {
            throw new ArithmeticException(x + " has no decimal");
        }
        if (x == 0) {
            return new ShortestDecimal(0, 0);
        }
        long fraction = Double.doubleToRawLongBits(x) & ((1L << 52) - 1);
        long significand = Math.abs(x) < Double.MIN_NORMAL ? fraction : fraction | (1L << 52);
        int twos = Math.max(Math.getExponent(x), Double.MIN_EXPONENT) - 52;
        boolean narrowBelow = fraction == 0 && Math.abs(x) > Double.MIN_NORMAL;
        // The numbers that round to x span from 1 to 10 units of 10^tens. Below they are counted in quarters of that
        // unit.
        int tens = (twos * 1_262_611 - (narrowBelow ? 524_031 : 0)) >> 22;
        int shift = twos + log2OfTenTo(-tens) + 1;
        Power scale = Power.ofTen(-tens);
        long least = scale.times((4 * significand - (narrowBelow ? 1 : 2)) << shift) + (significand & 1);
        long most = scale.times((4 * significand + 2) << shift) - (significand & 1);
        long digits = shortest(least, scale.times((4 * significand) << shift), most);
        for (; digits % 10 == 0; digits /= 10) {
            tens++;
        }
        return new ShortestDecimal(x < 0 ? -digits : digits, tens);
    }

    /** Of the integers in a range that is given in quarters: the multiple of ten, or else the nearest. */
    private static long shortest(long least, long middle, long most) {
        long round = most / 40 * 10;
        if (least <= 4 * round) {
            return round;
        }
        long floor = middle / 4;
        boolean nearerAbove = middle % 4 + (floor & 1) > 2;
        return 4 * floor < least || (nearerAbove && 4 * floor + 4 <= most) ? floor + 1 : floor;
    }

    public BigDecimal value() {
        return BigDecimal.valueOf(digits, -exponent);
    }
}
