package cosquare.algebra.matrix;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** An immutable dense matrix, indexed from 0. An operation with a {@link DoubleMatrix} gives one. */
public sealed interface Matrix permits ScalarMatrix, DoubleMatrix {
    /** The entry at each place. */
    @FunctionalInterface
    interface Cells {
        Scalar at(int row, int column);
    }

    /** A {@link DoubleMatrix} if any entry is rounded. */
    static Matrix of(int rows, int columns, Cells cells) {
        return ScalarMatrix.build(rows, columns, cells);
    }

    static Matrix identity(int n) {
        return of(n, n, (r, c) -> r == c ? Gaussian.ONE : Gaussian.ZERO);
    }

    static Matrix zero(int rows, int columns) {
        return of(rows, columns, (r, c) -> Gaussian.ZERO);
    }

    /** The parts side by side. */
    static Matrix beside(List<Matrix> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        int columns = 0;
        for (Matrix part : parts) {
            columns += part.columns();
        }
        Assembly whole = new Assembly(parts.get(0).rows(), columns);
        int at = 0;
        for (Matrix part : parts) {
            whole.put(0, at, part);
            at += part.columns();
        }
        return whole.matrix();
    }

    static Matrix beside(Matrix... parts) {
        return beside(List.of(parts));
    }

    /** One above the other. */
    static Matrix stacked(Matrix top, Matrix bottom) {
        return top instanceof ScalarMatrix x && bottom instanceof ScalarMatrix y
                ? x.above(y)
                : DoubleMatrix.of(top).above(DoubleMatrix.of(bottom));
    }

    /** The direct sum of square matrices. */
    static Matrix directSum(List<Matrix> parts) {
        int n = parts.stream().mapToInt(Matrix::rows).sum();
        Assembly whole = new Assembly(n, n);
        int at = 0;
        for (Matrix part : parts) {
            whole.put(at, at, part);
            at += part.rows();
        }
        return whole.matrix();
    }

    /** The indices from, …, to − 1. */
    static int[] range(int from, int to) {
        int[] indices = new int[Math.max(0, to - from)];
        for (int k = 0; k < indices.length; k++) {
            indices[k] = from + k;
        }
        return indices;
    }

    int rows();

    int columns();

    Scalar get(int row, int column);

    Matrix times(Matrix right);

    /** this − left · right, in one pass. */
    Matrix minusProduct(Matrix left, Matrix right);

    Matrix plus(Matrix other);

    Matrix minus(Matrix other);

    Matrix scaled(Scalar factor);

    /** Each column times its own factor. */
    Matrix scaledColumns(List<Scalar> factors);

    Matrix transpose();

    Matrix conjugate();

    Matrix select(int[] rows, int[] columns);

    /** Rows {@code top} to {@code bottom − 1} and columns {@code left} to {@code right − 1}. */
    Matrix block(int top, int bottom, int left, int right);

    /** X with this · X = right. Throws {@code Undecided} if this matrix is not seen to be nonsingular. */
    Matrix solve(Matrix right);

    /** log₂ of the largest modulus of an entry; −∞ for a zero matrix. */
    double log2Max();

    /** Whether every entry is a fraction, a surd or a radical. */
    boolean isExact();

    /** Whether every entry is a Gaussian rational. */
    boolean isRational();

    /** Whether every entry is a Gaussian rational or a surd. */
    boolean isInField();

    /** Whether every entry is zero, or a ball that holds zero. */
    boolean mayBeZero();

    default Matrix map(UnaryOperator<Scalar> function) {
        return of(rows(), columns(), (r, c) -> function.apply(get(r, c)));
    }

    default Matrix adjoint(Relation relation) {
        return relation == Relation.STAR ? transpose().conjugate() : transpose();
    }

    /** adj(S) · this · S. */
    default Matrix congruence(Matrix s, Relation relation) {
        return s.adjoint(relation).times(times(s));
    }

    /** adj(X) · this · X for each X, with one product by this matrix for them all. */
    default List<Matrix> diagonalBlocks(List<Matrix> bases, Relation relation) {
        Matrix images = times(beside(bases));
        List<Matrix> blocks = new ArrayList<>();
        int at = 0;
        for (Matrix basis : bases) {
            blocks.add(basis.adjoint(relation).times(images.columns(at, at + basis.columns())));
            at += basis.columns();
        }
        return blocks;
    }

    default Matrix timesPowerOfTwo(int power) {
        return power == 0 ? this : Scaling.uniform(rows(), power).times(this);
    }

    /** {@link #solve} for one right side after another. */
    default UnaryOperator<Matrix> solver() {
        return this::solve;
    }

    default Matrix inverse() {
        return solve(identity(rows()));
    }

    default Matrix rows(int from, int to) {
        return block(from, to, 0, columns());
    }

    default Matrix rows(int[] chosen) {
        return select(chosen, range(0, columns()));
    }

    default Matrix columns(int from, int to) {
        return block(0, rows(), from, to);
    }

    default Matrix columns(int[] chosen) {
        return select(range(0, rows()), chosen);
    }

    /** this − shift · I. */
    Matrix shifted(Scalar shift);

    default Scalar trace() {
        Scalar sum = Gaussian.ZERO;
        for (int k = 0; k < rows(); k++) {
            sum = sum.add(get(k, k));
        }
        return sum;
    }

    /** The entries, row by row. */
    default List<Scalar> entries() {
        List<Scalar> all = new ArrayList<>(rows() * columns());
        for (int r = 0; r < rows(); r++) {
            for (int c = 0; c < columns(); c++) {
                all.add(get(r, c));
            }
        }
        return all;
    }
}
