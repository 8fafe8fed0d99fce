package cosquare.solve.working;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Surd;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The working of a null space: Gauss–Jordan elimination of a square matrix whose rank is known, and its solutions.
 *
 * @param solutions one for each column without a pivot, with 1 there and 0 at the others
 */
public record RowReduction(Matrix start, List<Pivoting> pivotings, List<Solution> solutions) {
    /** A rounded pivot is at least this power of 2 times the largest entry that is left. */
    private static final int WEAKEST_PIVOT = -16;

    /** The row operations that make one pivot 1 and clear its column, and the matrix after them. */
    public record Pivoting(List<Operation> operations, Matrix after) {}

    public record Solution(int free, Matrix vector) {
        /** Its multiple with no fractions, if it is rational. */
        public Matrix whole() {
            return vector.isRational()
                    ? vector.scaled(Gaussian.of(Surd.clearing(vector.entries()).realNumerator()))
                    : vector;
        }
    }

    public static RowReduction of(Matrix given, int rank) {
        int n = given.rows();
        Matrix start = rank == 0 ? Matrix.zero(n, n) : Nearness.tidy(given);
        List<Pivoting> pivotings = new ArrayList<>();
        List<Integer> pivots = new ArrayList<>();
        Matrix now = start;
        for (int column = 0; column < n && pivots.size() < rank; column++) {
            Optional<Pivoting> next = pivoting(now, pivots.size(), column, rank);
            if (next.isPresent()) {
                pivotings.add(next.get());
                pivots.add(column);
                now = next.get().after;
            }
        }
        Matrix reduced = now;
        return new RowReduction(
                start,
                List.copyOf(pivotings),
                IntStream.range(0, n)
                        .filter(free -> !pivots.contains(free))
                        .mapToObj(free -> new Solution(
                                free,
                                Matrix.of(
                                        n,
                                        1,
                                        (r, c) -> pivots.contains(r)
                                                ? reduced.get(pivots.indexOf(r), free)
                                                        .negate()
                                                : r == free ? Gaussian.ONE : Gaussian.ZERO)))
                        .toList());
    }

    private static Optional<Pivoting> pivoting(Matrix before, int top, int column, int rank) {
        int n = before.rows();
        double floor = before.block(top, n, 0, n).log2Max() + WEAKEST_PIVOT;
        return IntStream.range(top, n)
                .boxed()
                .filter(r -> !before.get(r, column).mayBeZero()
                        && (before.isExact() || before.get(r, column).log2Abs() > floor))
                .min(Comparator.comparingDouble(r -> Nearness.effort(before.get(r, column))))
                .map(row -> {
                    List<Operation> made = new ArrayList<>();
                    Matrix swapped = new Operation.Swap(top, row).onRows(before);
                    if (row != top) {
                        made.add(new Operation.Swap(top, row));
                    }
                    if (!Nearness.isOne(swapped.get(top, column))) {
                        made.add(new Operation.Scale(
                                top, swapped.get(top, column).inverse()));
                    }
                    IntStream.range(0, n)
                            .filter(r -> r != top && !swapped.get(r, column).mayBeZero())
                            .forEach(r -> made.add(new Operation.Add(
                                    r, top, swapped.get(r, column).negate())));
                    Matrix after = before;
                    for (Operation operation : made) {
                        after = operation.onRows(after);
                    }
                    return new Pivoting(
                            List.copyOf(made),
                            top + 1 < rank ? after : Matrix.stacked(after.rows(0, rank), Matrix.zero(n - rank, n)));
                });
    }
}
