package cosquare.algebra.matrix;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A matrix of exact numbers and balls, in any mixture. */
public final class ScalarMatrix implements Matrix {
    private final int rows;
    private final int columns;
    private final Scalar[] cells;

    ScalarMatrix(int rows, int columns, Scalar[] cells) {
        this.rows = rows;
        this.columns = columns;
        this.cells = cells;
    }

    static Matrix build(int rows, int columns, Cells source) {
        Scalar[] cells = new Scalar[rows * columns];
        boolean rounded = false;
        for (int r = 0; r < rows; r++) {
            for (int c = 0; c < columns; c++) {
                Scalar cell = source.at(r, c);
                cells[r * columns + c] = cell;
                rounded |= cell instanceof Rounded;
            }
        }
        ScalarMatrix matrix = new ScalarMatrix(rows, columns, cells);
        return rounded ? DoubleMatrix.of(matrix) : matrix;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public Scalar get(int row, int column) {
        return cells[row * columns + column];
    }

    Scalar[] row(int row) {
        return Arrays.copyOfRange(cells, row * columns, (row + 1) * columns);
    }

    @Override
    public Matrix times(Matrix right) {
        return right instanceof ScalarMatrix other
                ? ScalarProduct.of(this, other)
                : DoubleMatrix.of(this).times(right);
    }

    @Override
    public Matrix minusProduct(Matrix left, Matrix right) {
        return left instanceof ScalarMatrix && right instanceof ScalarMatrix other
                ? ScalarProduct.addedTo(this::get, (ScalarMatrix) left.map(Scalar::negate), other)
                : DoubleMatrix.of(this).minusProduct(left, right);
    }

    @Override
    public Matrix plus(Matrix other) {
        return other instanceof DoubleMatrix
                ? other.plus(this)
                : build(rows, columns, (r, c) -> get(r, c).add(other.get(r, c)));
    }

    @Override
    public Matrix minus(Matrix other) {
        return other instanceof DoubleMatrix
                ? DoubleMatrix.of(this).minus(other)
                : build(rows, columns, (r, c) -> get(r, c).subtract(other.get(r, c)));
    }

    @Override
    public Matrix scaled(Scalar factor) {
        return factor instanceof Rounded ? DoubleMatrix.of(this).scaled(factor) : map(factor::multiply);
    }

    @Override
    public Matrix scaledColumns(List<Scalar> factors) {
        return build(rows, columns, (r, c) -> get(r, c).multiply(factors.get(c)));
    }

    @Override
    public ScalarMatrix transpose() {
        return (ScalarMatrix) build(columns, rows, (r, c) -> get(c, r));
    }

    @Override
    public Matrix conjugate() {
        return map(Scalar::conjugate);
    }

    @Override
    public Matrix select(int[] chosenRows, int[] chosenColumns) {
        return build(chosenRows.length, chosenColumns.length, (r, c) -> get(chosenRows[r], chosenColumns[c]));
    }

    @Override
    public Matrix block(int top, int bottom, int left, int right) {
        int width = right - left;
        Scalar[] part = new Scalar[(bottom - top) * width];
        for (int r = top; r < bottom; r++) {
            System.arraycopy(cells, r * columns + left, part, (r - top) * width, width);
        }
        return new ScalarMatrix(bottom - top, width, part);
    }

    ScalarMatrix above(ScalarMatrix bottom) {
        return new ScalarMatrix(rows + bottom.rows, columns, joined(cells, bottom.cells));
    }

    static <T> T[] joined(T[] first, T[] second) {
        T[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    @Override
    public Matrix shifted(Scalar shift) {
        return build(rows, columns, (r, c) -> r == c ? get(r, c).subtract(shift) : get(r, c));
    }

    @Override
    public Matrix solve(Matrix right) {
        if (right instanceof DoubleMatrix) {
            return DoubleMatrix.of(this).solve(right);
        }
        return Echelon.solve(this, right);
    }

    @Override
    public double log2Max() {
        double largest = Double.NEGATIVE_INFINITY;
        for (Scalar cell : cells) {
            largest = cell.isZero() ? largest : Math.max(largest, cell.log2Abs());
        }
        return largest;
    }

    private boolean all(Predicate<Scalar> test) {
        for (Scalar cell : cells) {
            if (!test.test(cell)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean isExact() {
        return all(Scalar::isExact);
    }

    @Override
    public boolean isRational() {
        return all(cell -> cell instanceof Gaussian);
    }

    @Override
    public boolean isInField() {
        return all(Scalar::isInField);
    }

    @Override
    public boolean mayBeZero() {
        return all(Scalar::mayBeZero);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ScalarMatrix m
                && rows == m.rows
                && columns == m.columns
                && Arrays.equals(cells, m.cells);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(cells);
    }

    @Override
    public String toString() {
        return IntStream.range(0, rows)
                .mapToObj(r -> Arrays.toString(row(r)))
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
