package cosquare.model.internal.number;

/**
 * A complex number. An operation on two kinds gives the less exact kind, in the order {@link Gaussian},
 * {@link Radical}, {@link Ball}, {@link Rounded}; only a product with an exact zero stays exact.
 */
public sealed interface Scalar permits Gaussian, Radical, Ball, Rounded {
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

    default boolean isExact() {
        return this instanceof Gaussian || this instanceof Radical;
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
            return Radical.sum(this, other);
        }
        int bits = Math.max(Ball.bitsOf(this), Ball.bitsOf(other));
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
        if (isExact() && other.isExact()) {
            return Radical.product(this, other);
        }
        int bits = Math.max(Ball.bitsOf(this), Ball.bitsOf(other));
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
