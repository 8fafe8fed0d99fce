package cosquare.algebra.number;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A disc that is known to hold a number: a binary midpoint of limited length, and a radius. Each operation gives a
 * disc that holds the result for all numbers in its operands' discs.
 */
public final class Ball implements Scalar {
    /** A lower bound for a modulus is its upper bound times this. */
    private static final double SHRINK = 1 - 0x1p-40;

    /** Bits of the midpoint this far below the radius say nothing, and are dropped. */
    private static final int GUARD_BITS = 16;

    private final BigInteger a;
    private final BigInteger b;
    private final int exponent;
    private final Bound radius;
    private final int bits;
    private final Bound size;

    private Ball(BigInteger a, BigInteger b, int exponent, Bound radius, int bits) {
        this(a, b, exponent, radius, bits, Bound.modulus(a, b, exponent));
    }

    private Ball(BigInteger a, BigInteger b, int exponent, Bound radius, int bits, Bound size) {
        this.a = a;
        this.b = b;
        this.exponent = exponent;
        this.radius = radius;
        this.bits = bits;
        this.size = size;
    }

    /** The disc about (re + im·i) · 2^exponent. The midpoint is cut to {@code bits} bits, and the radius covers that. */
    public static Ball of(BigInteger re, BigInteger im, int exponent, Bound radius, int bits) {
        int excess = Math.max(re.bitLength(), im.bitLength()) - bits;
        if (!radius.isZero()) {
            excess = Math.max(excess, radius.exponent() - GUARD_BITS - exponent);
        }
        if (excess <= 0) {
            return new Ball(re, im, exponent, radius, bits);
        }
        int unit = Math.addExact(exponent, excess);
        return new Ball(re.shiftRight(excess), im.shiftRight(excess), unit, radius.add(new Bound(1.5, unit)), bits);
    }

    @Override
    public int bits() {
        return bits;
    }

    public Bound radius() {
        return radius;
    }

    /** At least the modulus of every number in the disc. */
    public Bound upperBound() {
        return size.add(radius);
    }

    public Gaussian midpoint() {
        return Gaussian.of(a, b).timesPowerOfTwo(exponent);
    }

    /** A Gaussian integer nearest to the midpoint. */
    public Gaussian nearestInteger() {
        return Gaussian.of(rounded(a), rounded(b));
    }

    /** The real part of the midpoint, cut after so many decimal places, which may be negative. */
    BigDecimal decimal(int places) {
        BigInteger scaled = places >= 0
                ? a.multiply(Integers.powerOfTen(places)).shiftLeft(exponent)
                : a.shiftLeft(exponent).divide(Integers.powerOfTen(-places));
        return new BigDecimal(scaled, places);
    }

    private BigInteger rounded(BigInteger part) {
        return part.shiftLeft(exponent + 1).add(BigInteger.ONE).shiftRight(1);
    }

    /** The midpoint alone, as a disc of no radius with the given working precision. */
    public Ball centre(int precision) {
        Ball cut = of(a, b, exponent, Bound.ZERO, precision);
        return new Ball(cut.a, cut.b, cut.exponent, Bound.ZERO, precision, cut.size);
    }

    /** The same disc or a slightly larger one, with the given working precision. */
    public Ball withPrecision(int precision) {
        return of(a, b, exponent, radius, precision);
    }

    public Ball widen(Bound more) {
        return new Ball(a, b, exponent, radius.add(more), bits, size);
    }

    /** How many leading bits are sure: log₂ of midpoint over radius. */
    public double accuracy() {
        return radius.isZero() ? Double.POSITIVE_INFINITY : size.log2() - radius.log2();
    }

    public Ball add(Ball other) {
        int precision = Math.max(bits, other.bits);
        Bound error = radius.add(other.radius);
        if (size.isZero() || other.size.isZero()) {
            Ball rest = size.isZero() ? other : this;
            return new Ball(rest.a, rest.b, rest.exponent, error, precision, rest.size);
        }
        int finest = Math.min(exponent, other.exponent);
        int unit = Math.max(finest, Math.max(size.exponent(), other.size.exponent()) - precision - 4);
        return of(
                a.shiftLeft(exponent - unit).add(other.a.shiftLeft(other.exponent - unit)),
                b.shiftLeft(exponent - unit).add(other.b.shiftLeft(other.exponent - unit)),
                unit,
                unit > finest ? error.add(new Bound(1.5, unit + 1)) : error,
                precision);
    }

    public Ball multiply(Ball other) {
        return of(
                a.multiply(other.a).subtract(b.multiply(other.b)),
                a.multiply(other.b).add(b.multiply(other.a)),
                Math.addExact(exponent, other.exponent),
                spreadTimes(other),
                Math.max(bits, other.bits));
    }

    /** Σ leftₖ · rightₖ, rounded once. It is exactly zero if each product has a factor that is. */
    public static Scalar dot(Ball[] left, Ball[] right) {
        int top = Integer.MIN_VALUE;
        int finest = Integer.MAX_VALUE;
        int precision = 0;
        Bound error = Bound.ZERO;
        for (int k = 0; k < left.length; k++) {
            Ball x = left[k];
            Ball y = right[k];
            precision = Math.max(precision, Math.max(x.bits, y.bits));
            error = error.add(x.spreadTimes(y));
            if (!x.size.isZero() && !y.size.isZero()) {
                top = Math.max(top, Math.addExact(x.size.exponent(), y.size.exponent()));
                finest = Math.min(finest, Math.addExact(x.exponent, y.exponent));
            }
        }
        BigInteger re = BigInteger.ZERO;
        BigInteger im = BigInteger.ZERO;
        if (top == Integer.MIN_VALUE) {
            return error.isZero() ? Gaussian.ZERO : new Ball(re, im, 0, error, precision);
        }
        // Products are summed exactly unless their sizes lie far apart.
        int unit = Math.max(finest, top - 3 * precision);
        for (int k = 0; k < left.length; k++) {
            Ball x = left[k];
            Ball y = right[k];
            if (!x.size.isZero() && !y.size.isZero()) {
                int shift = x.exponent + y.exponent - unit;
                re = re.add(x.a.multiply(y.a).subtract(x.b.multiply(y.b)).shiftLeft(shift));
                im = im.add(x.a.multiply(y.b).add(x.b.multiply(y.a)).shiftLeft(shift));
            }
        }
        return of(re, im, unit, unit > finest ? error.add(Bound.of(1.5 * left.length, unit)) : error, precision);
    }

    /** How far a product can lie from the product of the midpoints. */
    private Bound spreadTimes(Ball other) {
        return size.multiply(other.radius).add(radius.multiply(other.upperBound()));
    }

    @Override
    public Ball negate() {
        return new Ball(a.negate(), b.negate(), exponent, radius, bits, size);
    }

    @Override
    public Ball conjugate() {
        return new Ball(a, b.negate(), exponent, radius, bits, size);
    }

    @Override
    public Ball inverse() {
        if (isZero()) {
            throw new ArithmeticException("division by zero");
        }
        if (mayBeZero()) {
            throw new Undecided("a divisor may be zero");
        }
        BigInteger norm = a.multiply(a).add(b.multiply(b));
        int shift = bits + 2 + norm.bitLength() / 2;
        // |1/z − 1/m| ≤ r / (|m| (|m| − r))
        double least = size.mantissa() * SHRINK;
        Bound spread = radius.multiply(Bound.of(1 / (least * gap()), -2 * size.exponent()));
        return of(
                a.shiftLeft(shift).divide(norm),
                b.negate().shiftLeft(shift).divide(norm),
                -shift - exponent,
                spread.add(Bound.powerOfTwo(1 - shift - exponent)),
                bits);
    }

    /** At most the distance from zero to the disc, in units of 2^size.exponent. */
    private double gap() {
        return size.mantissa() * SHRINK - radius.at(size.exponent());
    }

    @Override
    public boolean mayBeZero() {
        return size.isZero() || gap() <= 0;
    }

    @Override
    public boolean isZero() {
        return size.isZero() && radius.isZero();
    }

    @Override
    public int sign() {
        if (!re().isZero() && re().mayBeZero()) {
            throw new Undecided("a sign is not known");
        }
        return a.signum();
    }

    @Override
    public Ball re() {
        return new Ball(a, BigInteger.ZERO, exponent, radius, bits);
    }

    @Override
    public Ball im() {
        return new Ball(b, BigInteger.ZERO, exponent, radius, bits);
    }

    @Override
    public double real() {
        return toDouble(a);
    }

    @Override
    public double imag() {
        return toDouble(b);
    }

    private double toDouble(BigInteger part) {
        int shift = Math.max(0, part.bitLength() - 100);
        return Math.scalb(part.shiftRight(shift).doubleValue(), exponent + shift);
    }

    @Override
    public double log2Abs() {
        return size.log2();
    }

    @Override
    public Ball toBall(int precision) {
        return this;
    }

    @Override
    public Ball timesPowerOfTwo(int power) {
        return new Ball(a, b, Math.addExact(exponent, power), radius.timesPowerOfTwo(power), bits);
    }

    @Override
    public Ball sqrt(int precision) {
        if (mayBeZero()) {
            Bound most = upperBound();
            Bound root = most.isZero() ? most : Bound.powerOfTwo(Math.floorDiv(most.exponent(), 2) + 1);
            return new Ball(BigInteger.ZERO, BigInteger.ZERO, 0, root, bits);
        }
        int shift = 2 * bits + 8 - Math.max(a.bitLength(), b.bitLength());
        shift += (exponent - shift) & 1;
        BigInteger x = a.shiftLeft(shift);
        BigInteger y = b.shiftLeft(shift);
        BigInteger modulus =
                y.signum() == 0 ? x.abs() : Integers.sqrt(x.multiply(x).add(y.multiply(y)));
        BigInteger larger = Integers.sqrt(modulus.add(x.abs()).shiftRight(1));
        BigInteger smaller = y.divide(larger.shiftLeft(1));
        int unit = (exponent - shift) / 2;
        // |√z − √m| ≤ r / √|m| on the branch that is continuous on the disc.
        Bound spread = radius.multiply(Bound.of(
                1 / Math.sqrt(size.at(size.exponent() & ~1) * SHRINK), -(size.exponent() >> 1)));
        Bound error = spread.add(Bound.powerOfTwo(unit + 3));
        if (x.signum() >= 0) {
            return of(larger, smaller, unit, error, bits);
        }
        Ball upper = of(smaller, larger, unit, error, bits);
        return y.signum() < 0 && !im().mayBeZero() ? upper.negate() : upper;
    }

    @Override
    public String toString() {
        return real() + (imag() < 0 ? "" : "+") + imag() + "i ± 2^" + Math.ceil(radius.log2());
    }
}
