package cosquare.analysis.explore;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Surd;
import cosquare.solve.form.RootOfUnity;
import cosquare.solve.form.Value;
import java.util.List;
import java.util.Optional;

/** Simple parameters near a given one: where a drag snaps, and what a release rounds to. */
public final class Nearby {
    /** A drag snaps within this distance, in radii of the circle. */
    private static final double SNAP = 0.04;

    /** A dragged μ keeps this far from where its pair would stop being one. */
    private static final double CLEARANCE = 0.03;

    private static final int MOST_TRIES = 100_000;

    /** Directions at 0°, 15°, …, 75°. */
    private static final List<Direction> FIRST_QUADRANT = List.of(
            new Direction(Gaussian.ONE, Gaussian.ZERO),
            new Direction(Gaussian.of(2, 1), Gaussian.ONE),
            new Direction(Gaussian.I, Gaussian.ONE),
            new Direction(Gaussian.of(1, 1), Gaussian.ZERO),
            new Direction(Gaussian.ONE, Gaussian.I),
            new Direction(Gaussian.of(1, 2), Gaussian.I));

    /** rational + timesRootThree · √3. A ray needs no unit length. */
    record Direction(Gaussian rational, Gaussian timesRootThree) {}

    private Nearby() {}

    /** The ray at an angle, or at a multiple of 15° if that is close and {@code snaps}. */
    public static Value ray(double angle, boolean snaps) {
        long twelfths = Math.round(angle * 12 / Math.PI);
        if (snaps && Math.abs(angle - twelfths * Math.PI / 12) < SNAP) {
            return Value.of(Rounded.polar(1, twelfths * Math.PI / 12)).with(RootOfUnity.of((int) twelfths, 12));
        }
        return Value.of(Rounded.polar(1, angle));
    }

    /** μ at a point, or at halves of Gaussian integers if one is close and {@code snaps}; never where H(μ) is no pair. */
    public static Value pair(double logModulus, double angle, boolean snaps, Relation relation) {
        double log = Math.max(-20, Math.min(20, logModulus));
        Rounded z = Rounded.polar(Math.exp(log), angle);
        Gaussian simple = Gaussian.of(Math.round(2 * z.real()), Math.round(2 * z.imag()), 2);
        if (snaps && Rounded.of(z.subtract(simple)).abs() < 2 * SNAP && isPair(simple, relation)) {
            return Value.of(simple);
        }
        boolean nearBarred =
                Math.abs(log) < CLEARANCE && (relation == Relation.STAR || Math.abs(Math.sin(angle)) < CLEARANCE);
        return Value.of(nearBarred ? Rounded.polar(Math.exp(Math.copySign(CLEARANCE, log)), angle) : z);
    }

    private static boolean isPair(Gaussian mu, Relation relation) {
        return !mu.isZero() && !(mu.norm().equals(Gaussian.ONE) && (relation == Relation.STAR || mu.isReal()));
    }

    /** Opposite rays get opposite directions, so they keep their common eigenvalue. */
    static Direction direction(Value ray, double resolution) {
        Optional<RootOfUnity> turn = ray.turn().filter(found -> 12 % found.denominator() == 0);
        if (turn.isPresent()) {
            int twelfths = turn.get().numerator() * 12 / turn.get().denominator();
            Direction base = FIRST_QUADRANT.get(twelfths % 6);
            Gaussian quarters = Gaussian.I.pow(twelfths / 6);
            return new Direction(base.rational.multiply(quarters), base.timesRootThree.multiply(quarters));
        }
        Scalar z = ray.number();
        Scalar side = z.re().isZero() ? z.im() : z.re();
        Gaussian along = z.isExact() && z.divide(side) instanceof Gaussian slope
                ? slope.multiply(Gaussian.of(side.sign()))
                : lattice(z, resolution);
        return new Direction(along.multiply(Surd.clearing(List.of(along))), Gaussian.ZERO);
    }

    private static Gaussian lattice(Scalar z, double resolution) {
        double larger = Math.max(Math.abs(z.real()), Math.abs(z.imag()));
        Gaussian w = Gaussian.ONE;
        for (int k = 1; k <= MOST_TRIES; k++) {
            w = Gaussian.of((long) Math.rint(k * z.real() / larger), (long) Math.rint(k * z.imag() / larger));
            if (Math.abs(z.multiply(w.conjugate()).argument()) <= resolution) {
                break;
            }
        }
        return w;
    }

    /** A fraction with a round denominator. It stays on its side of the circle, and off ±1 unless it is there. */
    static Gaussian pairParameter(Value mu, double resolution, Relation relation) {
        Scalar z = mu.number();
        if (z instanceof Gaussian exact) {
            return exact;
        }
        Gaussian exact = z.toBall(64).midpoint();
        // Near the circle the point and its mirror move alike, and far from it the plane is zoomed out.
        double reach = resolution
                * Math.max(1, Math.min(Math.pow(2, z.log2Abs() - 2), Double.MAX_VALUE))
                * Math.min(1, Math.pow(4, z.log2Abs()));
        for (long decade = 1; decade <= MOST_TRIES && Math.abs(z.log2Abs()) < 30; decade *= 10) {
            for (long below : new long[] {decade, 2 * decade, 4 * decade, 5 * decade}) {
                Gaussian near = Gaussian.of(Math.round(z.real() * below), Math.round(z.imag() * below), below);
                boolean sameSide = relation == Relation.TRANSPOSE
                        || near.norm().subtract(Gaussian.ONE).sign()
                                == exact.norm().subtract(Gaussian.ONE).sign();
                if (near.equals(exact)
                        || (Rounded.of(z.subtract(near)).abs() <= reach && isPair(near, relation) && sameSide)) {
                    return near;
                }
            }
        }
        return exact;
    }
}
