package cosquare.algebra.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A Gaussian rational (a + bi) / d in lowest terms, with d positive. */
public final class Gaussian implements Scalar {
    public static final Gaussian ZERO = of(0);
    public static final Gaussian ONE = of(1);
    public static final Gaussian I = of(0, 1);
    public static final Gaussian HALF = of(1, 0, 2);

    /** As bounds round it, which is upward. */
    private static final double LOG2_OF_ONE = Bound.of(1, 0).log2();

    private final BigInteger a;
    private final BigInteger b;
    private final BigInteger d;

    private Gaussian(BigInteger a, BigInteger b, BigInteger d) {
        this.a = a;
        this.b = b;
        this.d = d;
    }

    public static Gaussian of(long re) {
        return of(re, 0);
    }

    public static Gaussian of(long re, long im) {
        return of(BigInteger.valueOf(re), BigInteger.valueOf(im));
    }

    public static Gaussian of(long re, long im, long denominator) {
        return of(BigInteger.valueOf(re), BigInteger.valueOf(im), BigInteger.valueOf(denominator));
    }

    public static Gaussian of(BigInteger re) {
        return of(re, BigInteger.ZERO);
    }

    public static Gaussian of(BigInteger re, BigInteger im) {
        return new Gaussian(re, im, BigInteger.ONE);
    }

    /** (re + im·i) / denominator. */
    public static Gaussian of(BigInteger re, BigInteger im, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        if (denominator.equals(BigInteger.ONE)) {
            return of(re, im);
        }
        BigInteger common = Integers.gcd(Integers.gcd(denominator, re), im);
        if (denominator.signum() < 0) {
            common = common.negate();
        }
        return common.equals(BigInteger.ONE)
                ? new Gaussian(re, im, denominator)
                : new Gaussian(re.divide(common), im.divide(common), denominator.divide(common));
    }

    public static Gaussian of(BigDecimal re) {
        return re.scale() <= 0
                ? of(re.toBigIntegerExact())
                : of(re.unscaledValue(), BigInteger.ZERO, Integers.powerOfTen(re.scale()));
    }

    public BigInteger realNumerator() {
        return a;
    }

    public BigInteger imagNumerator() {
        return b;
    }

    public BigInteger denominator() {
        return d;
    }

    public boolean isReal() {
        return b.signum() == 0;
    }

    /** Whether both parts are integers. */
    public boolean isIntegral() {
        return d.equals(BigInteger.ONE);
    }

    /** The length in bits of the longest of the three integers. */
    @Override
    public int bitLength() {
        return Math.max(d.bitLength(), Math.max(a.bitLength(), b.bitLength()));
    }

    public Gaussian add(Gaussian other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        return d.equals(other.d)
                ? of(a.add(other.a), b.add(other.b), d)
                : of(
                        a.multiply(other.d).add(other.a.multiply(d)),
                        b.multiply(other.d).add(other.b.multiply(d)),
                        d.multiply(other.d));
    }

    public Gaussian subtract(Gaussian other) {
        return add(other.negate());
    }

    public Gaussian multiply(Gaussian other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        if (equals(ONE) || other.equals(ONE)) {
            return equals(ONE) ? other : this;
        }
        return of(
                a.multiply(other.a).subtract(b.multiply(other.b)),
                a.multiply(other.b).add(b.multiply(other.a)),
                d.multiply(other.d));
    }

    public Gaussian divide(Gaussian other) {
        return multiply(other.inverse());
    }

    /** The nearest Gaussian integer. */
    public Gaussian nearest() {
        return of(Integers.nearest(a, d), Integers.nearest(b, d));
    }

    /** The power of i that takes a nonzero number to Re > 0 and Im ≥ 0. */
    public Gaussian turnToFirstQuadrant() {
        if (a.signum() > 0 && b.signum() >= 0) {
            return ONE;
        }
        return b.signum() > 0 ? I.negate() : a.signum() < 0 ? ONE.negate() : I;
    }

    /** A greatest common divisor of two Gaussian integers. */
    public Gaussian gcd(Gaussian other) {
        Gaussian x = this;
        Gaussian y = other;
        while (!y.isZero()) {
            Gaussian above = x.multiply(y.conjugate());
            BigInteger below = y.norm().a;
            Gaussian rest =
                    x.subtract(y.multiply(of(Integers.nearest(above.a, below), Integers.nearest(above.b, below))));
            x = y;
            y = rest;
        }
        return x;
    }

    @Override
    public Gaussian negate() {
        return new Gaussian(a.negate(), b.negate(), d);
    }

    @Override
    public Gaussian conjugate() {
        return isReal() ? this : new Gaussian(a, b.negate(), d);
    }

    @Override
    public Gaussian inverse() {
        return isReal()
                ? of(d, BigInteger.ZERO, a)
                : of(a.multiply(d), b.negate().multiply(d), a.multiply(a).add(b.multiply(b)));
    }

    @Override
    public Gaussian re() {
        return isReal() ? this : of(a, BigInteger.ZERO, d);
    }

    @Override
    public Gaussian im() {
        return of(b, BigInteger.ZERO, d);
    }

    @Override
    public Gaussian norm() {
        return multiply(conjugate());
    }

    @Override
    public Gaussian pow(int exponent) {
        return (Gaussian) Scalar.super.pow(exponent);
    }

    @Override
    public double real() {
        return quotient(a);
    }

    @Override
    public double imag() {
        return quotient(b);
    }

    /** The nearest double to numerator / d. */
    private double quotient(BigInteger numerator) {
        if (isIntegral() || (numerator.bitLength() <= 53 && d.bitLength() <= 53)) {
            return numerator.doubleValue() / d.doubleValue();
        }
        int shift = 66 + d.bitLength() - numerator.bitLength();
        BigInteger[] division = shift >= 0
                ? numerator.abs().shiftLeft(shift).divideAndRemainder(d)
                : numerator.abs().divideAndRemainder(d.shiftLeft(-shift));
        BigInteger sticky = division[1].signum() == 0 ? division[0] : division[0].setBit(0);
        return numerator.signum() * Math.scalb(sticky.doubleValue(), -shift);
    }

    @Override
    public double log2Abs() {
        return Bound.modulus(a, b, 0).log2()
                - (isIntegral()
                        ? LOG2_OF_ONE
                        : Bound.modulus(d, BigInteger.ZERO, 0).log2());
    }

    @Override
    public boolean isZero() {
        return a.signum() == 0 && b.signum() == 0;
    }

    @Override
    public int sign() {
        return a.signum();
    }

    @Override
    public Ball toBall(int bits) {
        if (d.bitCount() == 1) {
            return Ball.of(a, b, -d.getLowestSetBit(), Bound.ZERO, bits);
        }
        int shift = Math.max(0, bits + 2 + d.bitLength() - Math.max(a.bitLength(), b.bitLength()));
        return Ball.of(
                a.shiftLeft(shift).divide(d), b.shiftLeft(shift).divide(d), -shift, Bound.powerOfTwo(1 - shift), bits);
    }

    @Override
    public Gaussian timesPowerOfTwo(int power) {
        return power >= 0 ? of(a.shiftLeft(power), b.shiftLeft(power), d) : of(a, b, d.shiftLeft(-power));
    }

    @Override
    public Scalar sqrt(int bits) {
        return Surd.root(this, bits);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Gaussian z && a.equals(z.a) && b.equals(z.b) && d.equals(z.d);
    }

    @Override
    public int hashCode() {
        return 961 * a.hashCode() + 31 * b.hashCode() + d.hashCode();
    }

    /** As one would type it: 3, -1/2, 1+2i, 3i/4, (3+4i)/5. */
    @Override
    public String toString() {
        String imaginary = (b.abs().equals(BigInteger.ONE) ? "" : b.abs().toString()) + "i";
        boolean both = a.signum() != 0 && b.signum() != 0;
        String numerator = isReal()
                ? a.toString()
                : (both ? a.toString() : "") + (b.signum() < 0 ? "-" : both ? "+" : "") + imaginary;
        return isIntegral() ? numerator : (both ? "(" + numerator + ")" : numerator) + "/" + d;
    }
}
