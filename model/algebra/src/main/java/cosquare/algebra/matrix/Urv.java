package cosquare.algebra.matrix;

import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Cores;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;

/**
 * A square matrix M between two subspaces, as R = U* M V with R upper triangular and with orthonormal bases U and V. Plane
 * rotations take one vector out of either subspace at a cost of n², and keep R triangular.
 */
public final class Urv {
    private static final int MOST_INVERSE_STEPS = 8;

    /** A solution is scaled down when an entry grows past this. */
    private static final double LARGEST = 1e100;

    /** A diagonal entry is taken to be at least this large, which is rounding beside the norm of M. */
    private final double leastPivot;

    private final Random random = new Random(1);

    /** R in the first {@code width} columns. It has at least as many rows. */
    private DoubleMatrix r;

    private int width;

    /** U* and V*, so that rotations act on their rows. */
    private DoubleMatrix left;

    private DoubleMatrix right;

    /** Both subspaces are the whole space at first. */
    public Urv(PivotedQr factored) {
        r = factored.triangle();
        width = r.columns();
        left = factored.unitary().star();
        right = DoubleMatrix.identity(width).select(factored.order(), Matrix.range(0, width));
        leastPivot = Math.max(0x1p-60 * r.norm(), 1e-100);
    }

    /** V. */
    public DoubleMatrix basis() {
        return right.star();
    }

    /** V* X. */
    public DoubleMatrix coordinates(DoubleMatrix x) {
        return right.times(x);
    }

    /** V C. */
    public DoubleMatrix vectors(DoubleMatrix c) {
        return c.star().times(right).star();
    }

    /** Takes out of V, and returns as columns, each unit vector whose image has a length that counts as zero. */
    public DoubleMatrix removeKernel(DoublePredicate isZero) {
        List<Matrix> kernel = new ArrayList<>(List.of(DoubleMatrix.zeros(right.columns(), 0)));
        while (width > 0) {
            DoubleMatrix c = shortestImage();
            if (!isZero.test(imageLength(c))) {
                break;
            }
            DoubleMatrix column = c.transpose();
            kernel.add(vectors(column));
            removeCoordinates(column);
        }
        return DoubleMatrix.of(Matrix.beside(kernel));
    }

    /** Takes orthonormal columns out of V. */
    public void removeRight(DoubleMatrix x) {
        for (int k = 0; k < x.columns(); k++) {
            removeCoordinates(coordinates(x.columns(k, k + 1)));
        }
    }

    /** Takes orthonormal columns out of U, which must keep as many as V has. */
    public void removeLeft(DoubleMatrix x) {
        for (int k = 0; k < x.columns(); k++) {
            Cancel.check();
            // The vector is turned into the first of U. That leaves R in Hessenberg form: triangular, less its first
            // row.
            DoubleMatrix c = left.times(x.columns(k, k + 1));
            Rotation[] turns = new Rotation[c.rows() - 1];
            for (int j = turns.length - 1; j >= 0; j--) {
                turns[j] = Rotation.zeroing(c.re[j][0], c.im[j][0], c.re[j + 1][0], c.im[j + 1][0]);
                turns[j].applyLeft(c, j, 0);
            }
            Cores.both(work(), () -> turnUpward(turns, left, false), () -> turnUpward(turns, r, true));
            left = left.rows(1, left.rows());
            r = r.rows(1, r.rows());
        }
    }

    private void turnUpward(Rotation[] turns, DoubleMatrix matrix, boolean triangular) {
        for (int j = turns.length - 1; j >= 0; j--) {
            turns[j].applyLeft(matrix, j, triangular ? j : 0, triangular ? width : matrix.columns());
        }
    }

    /** Turns V c into the last vector of V, and drops that. Overwrites c. */
    private void removeCoordinates(DoubleMatrix c) {
        Cancel.check();
        Rotation[] turns = new Rotation[width - 1];
        for (int k = 0; k < turns.length; k++) {
            turns[k] = Rotation.zeroingFirst(c.re[k][0], c.im[k][0], c.re[k + 1][0], c.im[k + 1][0]);
            turns[k].applyLeft(c, k, 0);
        }
        Cores.both(work(), () -> turnColumns(turns), () -> {
            for (int k = 0; k < turns.length; k++) {
                turns[k].applyLeft(right, k, 0);
            }
        });
        width--;
        right = right.rows(0, width);
    }

    /** Each rotation of two columns puts an entry below the diagonal, and one of two rows takes it away. */
    private void turnColumns(Rotation[] turns) {
        for (int k = 0; k < width; k++) {
            Rotation.applyRight(turns, Math.max(0, k - 1), turns.length, r.re[k], r.im[k]);
        }
        for (int k = 0; k < turns.length; k++) {
            Rotation back = Rotation.zeroing(r.re[k][k], r.im[k][k], r.re[k + 1][k], r.im[k + 1][k]);
            back.applyLeft(r, k, k, turns.length);
            back.applyLeft(left, k, 0);
            r.re[k + 1][k] = 0;
            r.im[k + 1][k] = 0;
        }
    }

    private long work() {
        return 4L * width * right.columns();
    }

    /** As a row, a unit vector that R shortens about the most, by inverse iteration. */
    private DoubleMatrix shortestImage() {
        DoubleMatrix x = DoubleMatrix.zeros(1, width);
        Arrays.setAll(x.re[0], k -> random.nextDouble() - 0.5);
        Arrays.setAll(x.im[0], k -> random.nextDouble() - 0.5);
        double previous = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MOST_INVERSE_STEPS; step++) {
            solveAdjoint(x);
            solve(x);
            double length = imageLength(x);
            if (length <= 0x1p8 * leastPivot || length > 0.8 * previous) {
                break;
            }
            previous = length;
        }
        return x;
    }

    /** x becomes R^{−*} x, scaled to length 1. */
    private void solveAdjoint(DoubleMatrix x) {
        Rows.negate(x.im[0], 0);
        for (int k = 0; k < width; k++) {
            divide(x, k);
            Rows.addMultiple(x.re[0], x.im[0], -x.re[0][k], -x.im[0][k], r.re[k], r.im[k], k + 1, width);
        }
        Rows.negate(x.im[0], 0);
        Rows.scale(x, 0, 1 / x.norm(), 0);
    }

    /** x becomes R⁻¹ x, scaled to length 1. */
    private void solve(DoubleMatrix x) {
        for (int k = width - 1; k >= 0; k--) {
            Rounded known = Rows.dot(x.re[0], x.im[0], r.re[k], r.im[k], k + 1);
            x.re[0][k] -= known.real();
            x.im[0][k] -= known.imag();
            divide(x, k);
        }
        Rows.scale(x, 0, 1 / x.norm(), 0);
    }

    private void divide(DoubleMatrix x, int k) {
        boolean tiny = Math.abs(r.re[k][k]) + Math.abs(r.im[k][k]) < leastPivot;
        Scalar quotient = x.get(0, k).divide(tiny ? new Rounded(leastPivot, 0) : r.get(k, k));
        x.re[0][k] = quotient.real();
        x.im[0][k] = quotient.imag();
        double size = Math.abs(quotient.real()) + Math.abs(quotient.imag());
        if (size > LARGEST) {
            Rows.scale(x, 0, 1 / size, 0);
        }
    }

    private double imageLength(DoubleMatrix x) {
        double square = 0;
        for (int k = 0; k < width; k++) {
            Rounded entry = Rows.dot(x.re[0], x.im[0], r.re[k], r.im[k], k);
            square += entry.real() * entry.real() + entry.imag() * entry.imag();
        }
        return Math.sqrt(square);
    }
}
