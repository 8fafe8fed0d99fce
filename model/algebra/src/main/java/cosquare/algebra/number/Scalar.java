package cosquare.algebra.number;

/**
 * A complex number. An operation on two kinds gives the less exact kind, in the order {@link Gaussian},
 * {@link Surd}, {@link Radical}, {@link Ball}, {@link Rounded}; only a product with an exact zero stays exact. An exact
 * result that fits none of the first three is a ball.
 */
public sealed interface Scalar permits Gaussian, Surd, Radical, Ball, Rounded {
    Scalar negate();

    Scalar conjugate();

    /** Throws {@link ArithmeticException} for an exact zero, and {@link Undecided} for a ball that holds zero. */
    Scalar inverse();

    /** The real part. */
    Scalar re();

    /** The imaginary part, as a real number. */
    Scalar im();

    /** The real part as a double, which may overflow or underflow. */
    double real();

    /** The imaginary part as a double, which may overflow or underflow. */
    double imag();

    /** log₂ of the modulus, at any scale; −∞ at zero. */
    double log2Abs();

    /** Whether this is known to be zero. */
    boolean isZero();

    /** An enclosure with a midpoint of {@code bits} bits. A ball is returned as it is. */
    Ball toBall(int bits);

    /** The product with 2 to the given power. */
    Scalar timesPowerOfTwo(int power);

    /**
     * A square root: the principal one, except that a ball that meets the negative real axis gets the root with
     * positive imaginary part. It is exact if it can be, and otherwise has {@code bits} bits.
     */
    Scalar sqrt(int bits);

    /** The sign of the real part. Throws {@link Undecided} for a ball that meets the imaginary axis. */
    int sign();

    /** The working precision of a ball, or of the balls that an exact root gives way to; 0 for other numbers. */
    default int bits() {
        return 0;
    }

    /** About how many bits it takes to write an exact number; 0 for other numbers. */
    default int bitLength() {
        return 0;
    }

    default boolean isExact() {
        return isInField() || this instanceof Radical;
    }

    /** Whether this is a Gaussian rational or a surd. Sums, products and quotients of these are of the same kinds. */
    default boolean isInField() {
        return this instanceof Gaussian || this instanceof Surd;
    }

    /** Whether this is zero, or a ball that holds zero. */
    default boolean mayBeZero() {
        return isZero();
    }

    /** The argument in (−π, π], at any scale. */
    default double argument() {
        if (isZero() || Double.isInfinite(log2Abs())) {
            return 0;
        }
        Scalar moderate = timesPowerOfTwo(-(int) log2Abs());
        return Math.atan2(moderate.imag() + 0.0, moderate.real());
    }

    default Scalar add(Scalar other) {
        if (this instanceof Gaussian a && other instanceof Gaussian b) {
            return a.add(b);
        }
        if (this instanceof Rounded || other instanceof Rounded) {
            return new Rounded(real() + other.real(), imag() + other.imag());
        }
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (isExact() && other.isExact()) {
            return isInField() && other.isInField() ? Surd.sum(this, other) : Radical.sum(this, other);
        }
        int bits = Math.max(bits(), other.bits());
        return toBall(bits).add(other.toBall(bits));
    }

    default Scalar multiply(Scalar other) {
        if (this instanceof Gaussian a && other instanceof Gaussian b) {
            return a.multiply(b);
        }
        if (this instanceof Rounded || other instanceof Rounded) {
            return new Rounded(
                    real() * other.real() - imag() * other.imag(), real() * other.imag() + imag() * other.real());
        }
        if (isZero() || other.isZero()) {
            return Gaussian.ZERO;
        }
        if (Gaussian.ONE.equals(other)) {
            return this;
        }
        if (isExact() && other.isExact()) {
            return isInField() && other.isInField() ? Surd.product(this, other) : Radical.product(this, other);
        }
        int bits = Math.max(bits(), other.bits());
        return toBall(bits).multiply(other.toBall(bits));
    }

    default Scalar subtract(Scalar other) {
        return add(other.negate());
    }

    default Scalar divide(Scalar other) {
        return multiply(other.inverse());
    }

    /** The square of the modulus. */
    default Scalar norm() {
        return multiply(conjugate()).re();
    }

    /** An integer power, by repeated squaring. */
    default Scalar pow(int exponent) {
        Scalar base = exponent < 0 ? inverse() : this;
        Scalar result = Gaussian.ONE;
        for (long rest = Math.abs((long) exponent); rest > 0; rest >>= 1) {
            if ((rest & 1) == 1) {
                result = result.multiply(base);
            }
            if (rest > 1) {
                base = base.multiply(base);
            }
        }
        return result;
    }
}
