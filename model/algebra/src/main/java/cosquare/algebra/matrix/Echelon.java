package cosquare.algebra.matrix;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.work.Cancel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The reduced echelon form of a matrix of exact numbers or balls.
 *
 * @param pivots the columns that span the column space
 * @param kernel a basis of the kernel, with an identity matrix in the rows that are not pivots
 */
public record Echelon(List<Integer> pivots, Matrix kernel) {
    /** Of a matrix of Gaussian rationals. Residues bound the rank from below, and the kernel is multiplied out. */
    private static Echelon exact(Matrix matrix) {
        int n = matrix.columns();
        List<IntegerRow> rows = IntegerRow.of(matrix);
        Lifting.Modular problem = (prime, i) -> {
            long[][] reduced = IntegerRow.residues(rows, prime, i);
            List<Integer> pivots = new ArrayList<>(prime.eliminate(reduced).pivots());
            int[] free = free(pivots, n);
            long[] values = new long[pivots.size() * free.length];
            for (int k = 0; k < values.length; k++) {
                values[k] = reduced[k / free.length][free[k % free.length]];
            }
            pivots.add(0, free.length);
            return new Lifting.Image(pivots, values);
        };

        return new Lifting(problem, rows.stream().allMatch(IntegerRow::isReal)).fractions((shape, values) -> {
            List<Integer> pivots = shape.subList(1, shape.size());
            Matrix kernel = kernel(pivots, n, (r, f) -> values.get(r * shape.get(0) + f));
            return matrix.times(kernel).mayBeZero() ? Optional.of(new Echelon(pivots, kernel)) : Optional.empty();
        });
    }

    /**
     * By leftmost pivots among exact numbers and complete pivoting among balls, up to the given rank or until all that is left may be zero. If the true rank is that of the
     * result, the kernel encloses a true basis.
     */
    public static Echelon pivoted(Matrix matrix, int mostRank) {
        return pivoted(matrix, mostRank, matrix.columns());
    }

    private static Echelon pivoted(Matrix matrix, int mostRank, int pivotColumns) {
        Scalar[][] rows = new Scalar[matrix.rows()][];
        Arrays.setAll(rows, ((ScalarMatrix) matrix)::row);

        List<Integer> pivots = new ArrayList<>();
        for (int top = 0; top < mostRank; top++) {
            Cancel.check();
            OptionalInt raised = raisePivot(rows, top, pivotColumns);
            if (raised.isEmpty()) {
                break;
            }
            int column = raised.getAsInt();
            Scalar inverse = rows[top][column].inverse();
            Scalar[] pivot = rows[top];
            Arrays.setAll(pivot, c -> c == column ? Gaussian.ONE : pivot[c].multiply(inverse));
            for (int r = top + 1; r < rows.length; r++) {
                clear(rows[r], column, pivot);
            }
            pivots.add(column);
        }
        for (int top = pivots.size() - 1; top > 0; top--) {
            Cancel.check();
            for (int r = 0; r < top; r++) {
                clear(rows[r], pivots.get(top), rows[top]);
            }
        }
        int[] free = free(pivots, matrix.columns());
        return new Echelon(pivots, kernel(pivots, matrix.columns(), (r, f) -> rows[r][free[f]]));
    }

    /** Swaps the row of the next pivot to the top, and returns its column. */
    private static OptionalInt raisePivot(Scalar[][] rows, int top, int columns) {
        boolean exact = true;
        for (int r = top; r < rows.length; r++) {
            for (Scalar entry : rows[r]) {
                exact &= entry.isExact();
            }
        }
        int bestRow = top;
        OptionalInt bestColumn = OptionalInt.empty();
        double best = Double.NEGATIVE_INFINITY;
        for (int r = top; r < rows.length; r++) {
            for (int c = 0; c < columns; c++) {
                double merit = exact ? -c : rows[r][c].log2Abs();
                if (!rows[r][c].mayBeZero() && merit > best) {
                    best = merit;
                    bestRow = r;
                    bestColumn = OptionalInt.of(c);
                }
            }
        }
        if (bestColumn.isPresent()) {
            Collections.swap(Arrays.asList(rows), top, bestRow);
        }
        return bestColumn;
    }

    private static void clear(Scalar[] row, int column, Scalar[] pivot) {
        Scalar factor = row[column].negate();
        if (!factor.isZero()) {
            Arrays.setAll(row, c -> c == column ? Gaussian.ZERO : row[c].add(factor.multiply(pivot[c])));
        }
    }

    private static int[] free(List<Integer> pivots, int n) {
        boolean[] taken = new boolean[n];
        pivots.forEach(column -> taken[column] = true);
        int[] free = new int[n - pivots.size()];
        for (int c = 0, found = 0; c < n; c++) {
            if (!taken[c]) {
                free[found++] = c;
            }
        }
        return free;
    }

    /** {@code reduced} gives the echelon form by pivot and by free column. */
    private static Matrix kernel(List<Integer> pivots, int n, Matrix.Cells reduced) {
        int[] free = free(pivots, n);
        Scalar[] cells = new Scalar[n * free.length];
        Arrays.fill(cells, Gaussian.ZERO);
        for (int f = 0; f < free.length; f++) {
            cells[free[f] * free.length + f] = Gaussian.ONE;
            for (int r = 0; r < pivots.size(); r++) {
                cells[pivots.get(r) * free.length + f] = reduced.at(r, f).negate();
            }
        }
        return new ScalarMatrix(n, free.length, cells);
    }

    static Matrix solve(Matrix matrix, Matrix right) {
        int n = matrix.rows();
        Matrix both = Matrix.beside(matrix, right);
        Echelon echelon = n > 1 && both.isRational() ? exact(both) : pivoted(both, n, n);
        if (echelon.pivots.stream().filter(column -> column < n).count() < n) {
            throw new Undecided("a matrix may be singular");
        }
        return echelon.kernel.block(0, n, 0, right.columns()).map(Scalar::negate);
    }

    /** The true reduced echelon form of a matrix of Gaussian rationals and surds. For balls, what may be zero is taken to be. */
    public static Echelon of(Matrix matrix) {
        return matrix.isRational() ? exact(matrix) : pivoted(matrix, matrix.rows());
    }

    /** The rank of a matrix of Gaussian rationals modulo a prime. It is never above the true rank, and hardly ever below. */
    public static int leastRank(Matrix rational) {
        Prime prime = Prime.number(0);
        return prime.eliminate(IntegerRow.residues(IntegerRow.of(rational), prime, prime.i()))
                .pivots()
                .size();
    }

    /** The columns that are not pivots. */
    public int[] free() {
        return free(pivots, kernel.rows());
    }

    /** The nonzero rows of the echelon form. */
    public Matrix rows() {
        int[] free = free();
        return Matrix.of(rank(), kernel.rows(), (r, c) -> {
            int place = Arrays.binarySearch(free, c);
            if (place >= 0) {
                return kernel.get(pivots.get(r), place).negate();
            }
            return c == pivots.get(r) ? Gaussian.ONE : Gaussian.ZERO;
        });
    }

    public int rank() {
        return pivots.size();
    }
}
