package cosquare.algebra.number;

import java.math.BigInteger;

/** A nonnegative upper bound, mantissa · 2^exponent. Every operation rounds up. */
public record Bound(double mantissa, int exponent) {
    public static final Bound ZERO = new Bound(0, 0);

    /** Covers the rounding errors of the few double operations in each method. */
    private static final double SLACK = 1 + 0x1p-48;

    public static Bound powerOfTwo(int power) {
        return new Bound(1, power);
    }

    /** At least value · 2^exponent. */
    public static Bound of(double value, int exponent) {
        if (value == 0) {
            return ZERO;
        }
        double raised = value * SLACK;
        int shift = Math.getExponent(raised);
        return new Bound(scaled(raised, -shift), Math.addExact(exponent, shift));
    }

    /** {@link Math#scalb}, which is slow, in one product where the power is a double. */
    private static double scaled(double value, int power) {
        return Math.abs(power) < 1000
                ? value * Double.longBitsToDouble((power + 1023L) << 52)
                : Math.scalb(value, power);
    }

    /** At least |re + im·i| · 2^exponent, and within 2⁻⁴⁷ of it. */
    static Bound modulus(BigInteger re, BigInteger im, int exponent) {
        int length = Math.max(re.bitLength(), im.bitLength());
        int shift = length < 500 ? 0 : length - 62;
        double x = re.shiftRight(shift).doubleValue();
        double y = im.shiftRight(shift).doubleValue();
        return of(Math.sqrt(x * x + y * y), exponent + shift);
    }

    public boolean isZero() {
        return mantissa == 0;
    }

    public Bound add(Bound other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        int top = Math.max(exponent, other.exponent);
        return of(at(top) + other.at(top), top);
    }

    public Bound multiply(Bound other) {
        return of(mantissa * other.mantissa, Math.addExact(exponent, other.exponent));
    }

    public Bound timesPowerOfTwo(int power) {
        return isZero() ? this : new Bound(mantissa, exponent + power);
    }

    /** This bound in units of 2^unit. */
    double at(int unit) {
        return scaled(mantissa, exponent - unit);
    }

    /** −∞ at zero. */
    public double log2() {
        return Math.log(mantissa) / Math.log(2) + exponent;
    }
}
