package cosquare.solve.certified;

import cosquare.algebra.number.Ball;
import cosquare.algebra.number.Gaussian;
import cosquare.solve.form.RootOfUnity;
import java.util.Optional;

/** Finds the short exact numbers that a ball holds. These are candidates: the exact arithmetic goes on to prove them. */
final class Recognition {
    private static final long LARGEST_DENOMINATOR = 10_000;
    private static final int LARGEST_TURN_DENOMINATOR = 360;

    private Recognition() {}

    /** The fraction with this denominator that the ball holds. */
    static Optional<Gaussian> fraction(Ball ball, Gaussian denominator) {
        Ball scaled = ball.withPrecision(ball.bits() + denominator.bitLength())
                .multiply(denominator.toBall(denominator.bitLength()));
        Gaussian nearest = scaled.nearestInteger();
        return scaled.subtract(nearest).mayBeZero() ? Optional.of(nearest.divide(denominator)) : Optional.empty();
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
    static Optional<RootOfUnity> turn(Ball ball) {
        if (Math.abs(ball.log2Abs()) > 1e-9) {
            return Optional.empty();
        }
        return convergent(ball.argument() / Math.PI)
                .map(share -> RootOfUnity.of(
                        share.realNumerator().intValue(), share.denominator().intValue()))
                .filter(turn -> turn.denominator() <= LARGEST_TURN_DENOMINATOR
                        && ball.pow(2 * turn.denominator())
                                .subtract(Gaussian.ONE)
                                .mayBeZero());
    }
}
