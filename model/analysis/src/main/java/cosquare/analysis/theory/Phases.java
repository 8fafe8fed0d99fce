package cosquare.analysis.theory;

import cosquare.algebra.number.Scalar;
import cosquare.solve.form.Block;
import cosquare.solve.form.CanonicalAngle;
import cosquare.solve.form.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The canonical angles of a matrix whose values x*Ax lie in a half-plane, as control theory lists them.
 *
 * @param radians from the greatest down; the mean of the first and the last is in (−π, π], unless they were shifted
 * @param twoCentres whether the other half-plane holds the values too, as for an indefinite Hermitian matrix
 */
public record Phases(Kind kind, List<Double> radians, boolean twoCentres) {
    private static final double TURN = 2 * Math.PI;

    public enum Kind {
        /** Rays of order 1 in an open half-plane. */
        SECTORIAL,
        /** The same, with some J₁(0). */
        QUASI_SECTORIAL,
        /** The half-plane is closed, and may have rays of order 2 on its edge. */
        SEMI_SECTORIAL
    }

    public double centre() {
        return (radians.get(0) + radians.get(radians.size() - 1)) / 2;
    }

    public double spread() {
        return radians.get(0) - radians.get(radians.size() - 1);
    }

    /** The first block that no matrix with phases has. */
    public static Optional<Block> obstacle(List<Block> blocks) {
        return blocks.stream()
                .filter(block -> block.size() > (block instanceof Block.Ray ? 2 : 1))
                .findFirst();
    }

    /** Of a form under *congruence. Empty for the zero matrix, and where no half-plane holds the values. */
    public static Optional<Phases> of(List<Block> blocks) {
        if (obstacle(blocks).isPresent()) {
            return Optional.empty();
        }
        List<Block.Ray> rays = blocks.stream()
                .filter(Block.Ray.class::isInstance)
                .map(Block.Ray.class::cast)
                .toList();
        boolean singular = rays.size() < blocks.size();
        List<Phases> found = CanonicalAngle.of(blocks).stream()
                .map(CanonicalAngle::direction)
                .distinct()
                .flatMap(edge -> from(edge, rays, singular).stream())
                .sorted(Comparator.comparingDouble((Phases each) -> Math.abs(each.centre() - 1e-9)))
                .toList();
        return found.stream().findFirst().map(first -> new Phases(first.kind, first.radians, found.size() > 1));
    }

    /** If the half-plane anticlockwise of this ray holds all the values. Those of λΔ₂ fill the one anticlockwise of λ. */
    private static Optional<Phases> from(Value edge, List<Block.Ray> rays, boolean singular) {
        double start = edge.number().argument();
        List<Double> angles = new ArrayList<>();
        boolean closed = false;
        for (Block.Ray ray : rays) {
            Value to = ray.direction();
            Scalar sine = edge.re().multiply(to.im()).subtract(edge.im().multiply(to.re()));
            boolean onEdge = sine.mayBeZero();
            boolean opposite = onEdge && edge.number().add(to.number()).log2Abs() < 0;
            if ((!onEdge && sine.sign() < 0) || (ray.size() == 2 && (!onEdge || opposite))) {
                return Optional.empty();
            }
            closed |= opposite || ray.size() == 2;
            double angle = to.number().argument();
            angles.add(angle + TURN * Math.rint((start + Math.PI / 2 - angle) / TURN));
            if (ray.size() == 2) {
                angles.add(start + Math.PI);
            }
        }
        angles.sort(Comparator.reverseOrder());
        Phases phases = new Phases(
                closed ? Kind.SEMI_SECTORIAL : singular ? Kind.QUASI_SECTORIAL : Kind.SECTORIAL,
                List.copyOf(angles),
                false);
        return Optional.of(phases.shifted(-TURN * Math.ceil((phases.centre() - Math.PI - 1e-14) / TURN)));
    }

    private Phases shifted(double angle) {
        return new Phases(kind, radians.stream().map(phase -> phase + angle).toList(), twoCentres);
    }

    /** On the branch whose centre is nearest to this one, as along a sweep. */
    public Phases near(double centre) {
        Phases same = shifted(TURN * Math.rint((centre - centre()) / TURN));
        if (!twoCentres || Math.abs(same.centre() - centre) <= Math.PI / 2) {
            return same;
        }
        // The greatest phases become the least of the other half-plane.
        List<Double> other = radians.stream()
                .map(phase -> phase > centre() ? phase - TURN : phase)
                .sorted(Comparator.reverseOrder())
                .toList();
        Phases flipped = new Phases(kind, other, true);
        return flipped.shifted(TURN * Math.rint((centre - flipped.centre()) / TURN));
    }
}
