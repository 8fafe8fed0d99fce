package cosquare.algebra.number;

import java.math.BigInteger;

/** A complex number in double precision, with no bound on its error. */
public record Rounded(double real, double imag) implements Scalar {
    public static Rounded of(Scalar number) {
        return new Rounded(number.real(), number.imag());
    }

    public static Rounded polar(double modulus, double angle) {
        return new Rounded(modulus * Math.cos(angle), modulus * Math.sin(angle));
    }

    public double abs() {
        return Math.hypot(real, imag);
    }

    public boolean isFinite() {
        return Double.isFinite(real) && Double.isFinite(imag);
    }

    @Override
    public Rounded negate() {
        return new Rounded(-real, -imag);
    }

    @Override
    public Rounded conjugate() {
        return new Rounded(real, -imag);
    }

    @Override
    public Rounded inverse() {
        double scale = Math.max(Math.abs(real), Math.abs(imag));
        if (scale == 0) {
            throw new Undecided("a divisor is zero in floating point");
        }
        double x = real / scale;
        double y = imag / scale;
        double norm = (x * x + y * y) * scale;
        return new Rounded(x / norm, -y / norm);
    }

    @Override
    public Rounded re() {
        return new Rounded(real, 0);
    }

    @Override
    public Rounded im() {
        return new Rounded(imag, 0);
    }

    @Override
    public double log2Abs() {
        return Math.log(abs()) / Math.log(2);
    }

    @Override
    public boolean isZero() {
        return real == 0 && imag == 0;
    }

    @Override
    public int sign() {
        return (int) Math.signum(real);
    }

    /** The two doubles, taken as exact. */
    @Override
    public Ball toBall(int bits) {
        return toBall(real, bits).add(toBall(imag, bits).multiply(Gaussian.I.toBall(bits)));
    }

    private static Ball toBall(double x, int bits) {
        int unit = Math.getExponent(x) - 52;
        return Ball.of(BigInteger.valueOf((long) Math.scalb(x, -unit)), BigInteger.ZERO, unit, Bound.ZERO, bits);
    }

    @Override
    public Rounded timesPowerOfTwo(int power) {
        return new Rounded(Math.scalb(real, power), Math.scalb(imag, power));
    }

    @Override
    public Rounded sqrt(int bits) {
        if (isZero()) {
            return this;
        }
        double larger = Math.sqrt(abs() / 2 + Math.abs(real) / 2);
        double smaller = Math.abs(imag) / (2 * larger);
        double sign = imag < 0 ? -1 : 1;
        return real >= 0 ? new Rounded(larger, sign * smaller) : new Rounded(smaller, sign * larger);
    }
}
