package cosquare.solve.working;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The textbook's symmetric elimination, for a matrix that is a multiple of its adjoint. */
public final class Elimination {
    /** A power of 2. Doubles that miss the form by more have met a pivot that was too small. */
    private static final int LARGEST_MISS = -32;

    private Elimination() {}

    /** Empty if the matrix is of another kind, or if rounding leads away from the form. */
    static Optional<Working> of(Decomposition answer, Tableau start) {
        if (answer.spectrum().size() > 1 || answer.blocks().size() < start.order()) {
            return Optional.empty();
        }
        Walk walk = new Walk(answer, start);
        for (int pivot = 0; pivot < start.order(); pivot++) {
            clear(walk, pivot);
        }
        Tableau diagonal = walk.now();
        for (int column = 0; column < start.order(); column++) {
            if (!walk.now().matrix().get(column, column).mayBeZero()) {
                walk.normalize(column);
            }
        }
        walk.sortDiagonal();
        Matrix reached = answer.diagnostics() == null
                ? walk.now().matrix()
                : answer.matrix().congruence(walk.now().transform(), answer.relation());
        return reached.minus(answer.canonical()).log2Max() < LARGEST_MISS
                ? Evidence.diagonal(answer, diagonal.transform(), diagonal.matrix())
                        .map(evidence -> new Working(start, evidence, List.of(), walk.legs()))
                : Optional.empty();
    }

    /** The diagonal that it reaches before any scaling. No operation is kept, so this serves at any order. */
    public static Tableau diagonal(Decomposition answer) {
        Tableau now = Tableau.start(answer);
        for (int pivot = 0; pivot < now.order(); pivot++) {
            Walk walk = new Walk(answer, now);
            clear(walk, pivot);
            now = walk.now();
        }
        return now;
    }

    private static void clear(Walk walk, int pivot) {
        findPivot(walk, pivot);
        for (int column = pivot + 1; column < walk.now().order(); column++) {
            Matrix m = walk.now().matrix();
            if (!m.get(pivot, column).mayBeZero() && !m.get(pivot, pivot).mayBeZero()) {
                Scalar factor = m.get(pivot, column).divide(m.get(pivot, pivot));
                walk.make(new Operation.Add(column, pivot, factor.negate()), new Aim.Clear(pivot));
            }
        }
    }

    /** Where the diagonal has a zero, swaps a later entry there, or else adds a column that pairs with this one. */
    private static void findPivot(Walk walk, int pivot) {
        Matrix m = walk.now().matrix();
        int[] linked = IntStream.range(pivot + 1, m.rows())
                .filter(k -> !m.get(pivot, k).mayBeZero())
                .toArray();
        if (!m.get(pivot, pivot).mayBeZero() || linked.length == 0) {
            return;
        }
        OptionalInt other = IntStream.range(pivot + 1, m.rows())
                .filter(k -> !m.get(k, k).mayBeZero() && !m.get(pivot, k).mayBeZero())
                .findFirst();
        boolean cancels =
                Nearness.sum(m.get(pivot, linked[0]), m.get(linked[0], pivot)).isZero();
        walk.make(
                other.isPresent()
                        ? new Operation.Swap(pivot, other.getAsInt())
                        : new Operation.Add(pivot, linked[0], cancels ? Gaussian.I : Gaussian.ONE),
                new Aim.Pivot(pivot));
    }
}
