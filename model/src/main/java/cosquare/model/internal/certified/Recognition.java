package cosquare.model.internal.certified;

import cosquare.model.internal.form.ClosedForm;
import cosquare.model.internal.number.Ball;
import cosquare.model.internal.number.Gaussian;
import cosquare.model.internal.number.Scalar;
import cosquare.model.internal.polynomial.Polynomial;
import java.math.BigInteger;
import java.util.Optional;

/** Finds the short exact numbers that a ball holds. These are candidates: the exact arithmetic goes on to prove them. */
final class Recognition {
    private static final long LARGEST_DENOMINATOR = 10_000;
    private static final int LARGEST_TURN_DENOMINATOR = 360;
    private static final int LONGEST_SURD_BITS = 20;

    private Recognition() {}

    /** The fraction with this denominator that the ball holds. */
    static Optional<Gaussian> fraction(Ball ball, Gaussian denominator) {
        Gaussian scaled = ball.midpoint().multiply(denominator);
        Gaussian nearest = Gaussian.of(
                        round(scaled.realNumerator(), scaled.denominator()),
                        round(scaled.imagNumerator(), scaled.denominator()))
                .divide(denominator);
        return ball.subtract(nearest).mayBeZero() ? Optional.of(nearest) : Optional.empty();
    }

    private static BigInteger round(BigInteger numerator, BigInteger denominator) {
        BigInteger size = numerator.abs().shiftLeft(1).add(denominator).divide(denominator.shiftLeft(1));
        return numerator.signum() < 0 ? size.negate() : size;
    }

    /** A fraction of small integers that the ball holds. */
    static Optional<Gaussian> shortFraction(Ball ball) {
        return convergent(ball.real())
                .flatMap(re -> convergent(ball.imag()).map(im -> re.add(im.multiply(Gaussian.I))))
                .filter(candidate -> ball.subtract(candidate).mayBeZero());
    }

    private static Optional<Gaussian> convergent(double x) {
        if (!(Math.abs(x) < 1e6)) {
            return Optional.empty();
        }
        long previous = 0;
        double rest = x;
        for (long below = 1; below <= LARGEST_DENOMINATOR; ) {
            long above = Math.round(x * below);
            if (Math.abs(x * below - above) < 1e-11 * Math.max(1, Math.abs(x) * below / 100)) {
                return Optional.of(Gaussian.of(above, 0, below));
            }
            rest = 1 / (rest - Math.floor(rest));
            long next = ((long) Math.min(rest, 1e6)) * below + previous;
            previous = below;
            below = next;
        }
        return Optional.empty();
    }

    /** A root of unity of small order that the ball holds. */
    static Optional<ClosedForm.Turn> turn(Ball ball) {
        if (Math.abs(ball.log2Abs()) > 1e-9) {
            return Optional.empty();
        }
        return convergent(ball.argument() / Math.PI)
                .map(share -> ClosedForm.Turn.of(
                        share.realNumerator().intValue(), share.denominator().intValue()))
                .filter(turn -> turn.denominator() <= LARGEST_TURN_DENOMINATOR
                        && ball.pow(2 * turn.denominator())
                                .subtract(Gaussian.ONE)
                                .mayBeZero());
    }

    /** The root of a monic rational quadratic that is in the ball, if it is short to write. */
    static Optional<ClosedForm> surd(Polynomial quadratic, Ball root) {
        Gaussian base = ((Gaussian) quadratic.coefficient(1)).multiply(Gaussian.of(-1, 0, 2));
        Gaussian square = base.multiply(base).subtract((Gaussian) quadratic.coefficient(0));
        Gaussian factor = Gaussian.of(square.denominator()).inverse();
        Gaussian radicand = square.divide(factor.multiply(factor));
        for (long k = 2; k < 1000; k++) {
            while (radicand.divide(Gaussian.of(k * k)).isIntegral()) {
                radicand = radicand.divide(Gaussian.of(k * k));
                factor = factor.multiply(Gaussian.of(k));
            }
        }
        if (radicand.sign() < 0) {
            radicand = radicand.negate();
            factor = factor.multiply(Gaussian.I);
        }
        Scalar offset = radicand.sqrt(Ball.bitsOf(root)).multiply(factor);
        boolean plus = root.subtract(base).subtract(offset).mayBeZero();
        boolean minus = root.subtract(base).add(offset).mayBeZero();
        boolean isShort = base.bitLength() + factor.bitLength() + radicand.bitLength() <= 2 * LONGEST_SURD_BITS
                && radicand.bitLength() <= LONGEST_SURD_BITS;
        return isShort && plus != minus
                ? Optional.of(new ClosedForm.Surd(base, plus ? factor : factor.negate(), radicand))
                : Optional.empty();
    }
}
