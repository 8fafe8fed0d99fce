package cosquare.algebra.matrix;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/** A matrix in double precision, as rows of real parts and rows of imaginary parts. */
public final class DoubleMatrix implements Matrix {
    final double[][] re;
    final double[][] im;
    private final int columns;

    DoubleMatrix(double[][] re, double[][] im, int columns) {
        this.re = re;
        this.im = im;
        this.columns = columns;
    }

    /** Takes over the arrays, which must not be changed afterwards. */
    public static DoubleMatrix wrap(double[][] re, double[][] im) {
        return new DoubleMatrix(re, im, re.length == 0 ? 0 : re[0].length);
    }

    public static DoubleMatrix of(Matrix matrix) {
        if (matrix instanceof DoubleMatrix doubles) {
            return doubles;
        }
        DoubleMatrix result = zeros(matrix.rows(), matrix.columns());
        for (int r = 0; r < matrix.rows(); r++) {
            for (int c = 0; c < matrix.columns(); c++) {
                Scalar entry = matrix.get(r, c);
                if (!entry.isZero()) {
                    result.re[r][c] = entry.real();
                    result.im[r][c] = entry.imag();
                }
            }
        }
        return result;
    }

    static DoubleMatrix zeros(int rows, int columns) {
        // The compiler inlines the making of one row, but not that of an array of rows.
        DoubleMatrix result = new DoubleMatrix(new double[rows][], new double[rows][], columns);
        for (int r = 0; r < rows; r++) {
            result.re[r] = new double[columns];
            result.im[r] = new double[columns];
        }
        return result;
    }

    public static DoubleMatrix identity(int n) {
        DoubleMatrix result = zeros(n, n);
        for (int k = 0; k < n; k++) {
            result.re[k][k] = 1;
        }
        return result;
    }

    /** With independent standard normal real and imaginary parts. */
    public static DoubleMatrix gaussian(int n, Random random) {
        return of(Matrix.of(n, n, (r, c) -> new Rounded(random.nextGaussian(), random.nextGaussian())));
    }

    /** A copy that a factorization may overwrite. */
    DoubleMatrix copy() {
        return new DoubleMatrix(copy(re), copy(im), columns);
    }

    private static double[][] copy(double[][] rows) {
        double[][] copy = new double[rows.length][];
        for (int r = 0; r < rows.length; r++) {
            copy[r] = rows[r].clone();
        }
        return copy;
    }

    @Override
    public int rows() {
        return re.length;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public Rounded get(int row, int column) {
        return new Rounded(re[row][column], im[row][column]);
    }

    public double real(int row, int column) {
        return re[row][column];
    }

    public double imag(int row, int column) {
        return im[row][column];
    }

    @Override
    public DoubleMatrix times(Matrix right) {
        return DoubleProduct.of(this, of(right));
    }

    @Override
    public DoubleMatrix minusProduct(Matrix left, Matrix right) {
        return DoubleProduct.addedTo(copy(), of(left).scaled(Gaussian.of(-1)), of(right));
    }

    @Override
    public DoubleMatrix plus(Matrix other) {
        return copy().add(1, 0, of(other));
    }

    @Override
    public DoubleMatrix minus(Matrix other) {
        return copy().add(-1, 0, of(other));
    }

    @Override
    public DoubleMatrix scaled(Scalar factor) {
        return zeros(rows(), columns).add(factor.real(), factor.imag(), this);
    }

    /** Adds (x + iy) · other in place, to a matrix that has just been made. */
    private DoubleMatrix add(double x, double y, DoubleMatrix other) {
        for (int r = 0; r < rows(); r++) {
            Rows.addMultiple(re[r], im[r], x, y, other.re[r], other.im[r], 0, columns);
        }
        return this;
    }

    @Override
    public DoubleMatrix shifted(Scalar shift) {
        DoubleMatrix result = copy();
        Rounded by = Rounded.of(shift);
        for (int k = 0; k < rows(); k++) {
            result.re[k][k] -= by.real();
            result.im[k][k] -= by.imag();
        }
        return result;
    }

    @Override
    public DoubleMatrix scaledColumns(List<Scalar> factors) {
        double[] x = factors.stream().mapToDouble(Scalar::real).toArray();
        double[] y = factors.stream().mapToDouble(Scalar::imag).toArray();
        DoubleMatrix result = zeros(rows(), columns);
        for (int r = 0; r < rows(); r++) {
            for (int c = 0; c < columns; c++) {
                result.re[r][c] = re[r][c] * x[c] - im[r][c] * y[c];
                result.im[r][c] = re[r][c] * y[c] + im[r][c] * x[c];
            }
        }
        return result;
    }

    @Override
    public DoubleMatrix transpose() {
        return transposed(1);
    }

    private DoubleMatrix transposed(double imagSign) {
        DoubleMatrix result = zeros(columns, rows());
        for (int c = 0; c < columns; c++) {
            gather(re, c, 1, result.re[c]);
            gather(im, c, imagSign, result.im[c]);
        }
        return result;
    }

    private static void gather(double[][] rows, int column, double sign, double[] target) {
        for (int r = 0; r < rows.length; r++) {
            target[r] = sign * rows[r][column];
        }
    }

    @Override
    public DoubleMatrix adjoint(Relation relation) {
        return relation == Relation.STAR ? star() : transpose();
    }

    @Override
    public DoubleMatrix conjugate() {
        double[][] negated = copy(im);
        for (double[] row : negated) {
            Rows.negate(row, 0);
        }
        return new DoubleMatrix(re, negated, columns);
    }

    /** The conjugate transpose. */
    public DoubleMatrix star() {
        return transposed(-1);
    }

    @Override
    public DoubleMatrix select(int[] chosenRows, int[] chosenColumns) {
        DoubleMatrix result = zeros(chosenRows.length, chosenColumns.length);
        for (int r = 0; r < chosenRows.length; r++) {
            for (int c = 0; c < chosenColumns.length; c++) {
                result.re[r][c] = re[chosenRows[r]][chosenColumns[c]];
                result.im[r][c] = im[chosenRows[r]][chosenColumns[c]];
            }
        }
        return result;
    }

    @Override
    public DoubleMatrix block(int top, int bottom, int left, int right) {
        DoubleMatrix result = new DoubleMatrix(new double[bottom - top][], new double[bottom - top][], right - left);
        for (int r = top; r < bottom; r++) {
            result.re[r - top] = Arrays.copyOfRange(re[r], left, right);
            result.im[r - top] = Arrays.copyOfRange(im[r], left, right);
        }
        return result;
    }

    /** The result shares these rows, so it costs nothing. */
    @Override
    public DoubleMatrix rows(int from, int to) {
        return new DoubleMatrix(Arrays.copyOfRange(re, from, to), Arrays.copyOfRange(im, from, to), columns);
    }

    /** Likewise. */
    @Override
    public DoubleMatrix rows(int[] chosen) {
        DoubleMatrix result = new DoubleMatrix(new double[chosen.length][], new double[chosen.length][], columns);
        for (int r = 0; r < chosen.length; r++) {
            result.re[r] = re[chosen[r]];
            result.im[r] = im[chosen[r]];
        }
        return result;
    }

    /** Likewise. */
    DoubleMatrix above(DoubleMatrix bottom) {
        return new DoubleMatrix(ScalarMatrix.joined(re, bottom.re), ScalarMatrix.joined(im, bottom.im), columns);
    }

    @Override
    public DoubleMatrix columns(int from, int to) {
        return block(0, rows(), from, to);
    }

    @Override
    public DoubleMatrix solve(Matrix right) {
        return new Lu(this).solve(of(right));
    }

    @Override
    public UnaryOperator<Matrix> solver() {
        Lu factors = new Lu(this);
        return right -> factors.solve(of(right));
    }

    @Override
    public DoubleMatrix inverse() {
        return solve(identity(rows()));
    }

    /** The Euclidean length of each column, for entries of moderate size. */
    public double[] columnLengths() {
        double[] lengths = new double[columns];
        for (int r = 0; r < rows(); r++) {
            for (int c = 0; c < columns; c++) {
                lengths[c] += re[r][c] * re[r][c] + im[r][c] * im[r][c];
            }
        }
        Arrays.setAll(lengths, c -> Math.sqrt(lengths[c]));
        return lengths;
    }

    /** Re tr(other* · this), the real inner product. */
    public double dot(DoubleMatrix other) {
        double sum = 0;
        for (int r = 0; r < rows(); r++) {
            for (int c = 0; c < columns; c++) {
                sum += re[r][c] * other.re[r][c] + im[r][c] * other.im[r][c];
            }
        }
        return sum;
    }

    /** The Frobenius norm, for entries of moderate size. */
    public double norm() {
        return Math.sqrt(dot(this));
    }

    @Override
    public double log2Max() {
        double largest = 0;
        double largestPart = 0;
        for (int r = 0; r < rows(); r++) {
            for (int c = 0; c < columns; c++) {
                double part = Math.max(Math.abs(re[r][c]), Math.abs(im[r][c]));
                if (!(part * 1.5 <= largestPart)) {
                    largestPart = Math.max(largestPart, part);
                    largest = Math.max(largest, Math.hypot(re[r][c], im[r][c]));
                }
            }
        }
        return Math.log(largest) / Math.log(2);
    }

    @Override
    public boolean mayBeZero() {
        for (int r = 0; r < rows(); r++) {
            for (int c = 0; c < columns; c++) {
                if (re[r][c] != 0 || im[r][c] != 0) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public boolean isInField() {
        return false;
    }

    @Override
    public boolean isRational() {
        return false;
    }

    @Override
    public String toString() {
        return Arrays.deepToString(re) + " + i " + Arrays.deepToString(im);
    }
}
