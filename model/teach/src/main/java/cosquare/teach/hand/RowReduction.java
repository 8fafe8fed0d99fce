package cosquare.teach.hand;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.scene.style.Ink;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.Operation;
import cosquare.teach.story.Line;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The working of a null space: Gauss–Jordan elimination of a matrix whose rank is known, and its solutions. */
final class RowReduction {
    /** Up to this order the matrix is written again after each pivot. */
    private static final int LARGEST_REWRITTEN = 3;

    /** A rounded pivot is at least this power of 2 times the largest entry that is left. */
    private static final int WEAKEST_PIVOT = -16;

    private final List<Line> lines = new ArrayList<>();
    private final List<Integer> pivots = new ArrayList<>();
    private final int order;
    private Matrix matrix;

    private RowReduction(Matrix matrix) {
        this.matrix = HandFormulas.tidy(matrix);
        order = matrix.rows();
    }

    static List<Line> lines(String name, Matrix matrix, int rank) {
        RowReduction working = new RowReduction(rank == 0 ? Matrix.zero(matrix.rows(), matrix.rows()) : matrix);
        working.lines.add(Line.of(name + HandFormulas.equal(working.matrix)));
        for (int column = 0; column < working.order && working.pivots.size() < rank; column++) {
            working.eliminate(column, rank);
        }
        working.solutions();
        return working.lines;
    }

    private void eliminate(int column, int rank) {
        int top = pivots.size();
        double floor = matrix.block(top, order, 0, order).log2Max() + WEAKEST_PIVOT;
        boolean exact = matrix.isExact();
        Optional<Integer> found = IntStream.range(top, order)
                .boxed()
                .filter(r -> !matrix.get(r, column).mayBeZero()
                        && (exact || matrix.get(r, column).log2Abs() > floor))
                .min(Comparator.comparingDouble(r -> exact
                        ? effort(matrix.get(r, column))
                        : -matrix.get(r, column).log2Abs()));
        if (found.isEmpty()) {
            return;
        }
        List<String> made = new ArrayList<>();
        if (found.get() != top) {
            made.add(make(new Operation.Swap(top, found.get())));
        }
        if (!Nearness.isOne(matrix.get(top, column))) {
            made.add(make(new Operation.Scale(top, matrix.get(top, column).inverse())));
        }
        for (int r = 0; r < order; r++) {
            if (r != top && !matrix.get(r, column).mayBeZero()) {
                made.add(make(new Operation.Add(r, top, matrix.get(r, column).negate())));
            }
        }
        pivots.add(column);
        if (pivots.size() == rank) {
            Matrix reduced = matrix;
            matrix = Matrix.of(order, order, (r, c) -> r < rank ? reduced.get(r, c) : Gaussian.ZERO);
        }
        Line line = Line.of().and(made, Ink.MUTED);
        boolean rewritten = order <= LARGEST_REWRITTEN ? !made.isEmpty() : pivots.size() == rank;
        if (rewritten || !made.isEmpty()) {
            lines.add(rewritten ? line.and("\\to " + HandFormulas.matrix(matrix)) : line);
        }
    }

    /** Lower for a pivot that is easier to divide by. */
    private static int effort(Scalar pivot) {
        return pivot.equals(Gaussian.ONE) ? 0 : pivot instanceof Gaussian ? 1 : 2;
    }

    private String make(Operation operation) {
        matrix = operation.onRows(matrix);
        return HandFormulas.operation(operation, "r") + ";\\;";
    }

    /** One solution for each column without a pivot. */
    private void solutions() {
        List<String> basis = IntStream.range(0, order)
                .filter(free -> !pivots.contains(free))
                .mapToObj(free -> HandFormulas.matrix(Matrix.of(
                        order,
                        1,
                        (r, c) -> pivots.contains(r)
                                ? matrix.get(pivots.indexOf(r), free).negate()
                                : r == free ? Gaussian.ONE : Gaussian.ZERO)))
                .toList();
        lines.add(Line.of(
                        "\\text{Solutions}{:}\\;\\text{" + (basis.size() == 1 ? "multiples" : "combinations") + " of}")
                .and(
                        IntStream.range(0, basis.size())
                                .mapToObj(k -> basis.get(k) + (k + 1 < basis.size() ? ",\\;" : ""))
                                .toList(),
                        Ink.LAYER));
    }
}
