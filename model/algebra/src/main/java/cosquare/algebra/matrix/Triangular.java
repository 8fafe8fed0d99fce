package cosquare.algebra.matrix;

import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Cancel;
import java.util.stream.IntStream;

/** Eigenvectors of an upper triangular matrix. */
public final class Triangular {
    /** Entries past this belong to a defective eigenvalue, whose vector is not used. They are cut to stay finite. */
    private static final double LARGEST = 1e100;

    private Triangular() {}

    /** Row k is y with y U = uₖₖ y and yₖ = 1. Eigenvalues closer than rounding are taken to differ by that much. */
    public static DoubleMatrix leftEigenvectors(DoubleMatrix u) {
        int n = u.rows();
        double least = Math.max(0x1p-52 * u.norm(), 1e-200);
        DoubleMatrix y = DoubleMatrix.zeros(n, n);
        for (int k = 0; k < n; k++) {
            Cancel.check();
            double[] re = y.re[k];
            double[] im = y.im[k];
            re[k] = 1;
            for (int j = k; j < n; j++) {
                if (j > k) {
                    double gapRe = u.re[k][k] - u.re[j][j];
                    double gapIm = u.im[k][k] - u.im[j][j];
                    Rounded inverse =
                            new Rounded(Math.abs(gapRe) + Math.abs(gapIm) < least ? least : gapRe, gapIm).inverse();
                    double real = re[j] * inverse.real() - im[j] * inverse.imag();
                    im[j] = cut(re[j] * inverse.imag() + im[j] * inverse.real());
                    re[j] = cut(real);
                }
                Rows.addMultiple(re, im, re[j], im[j], u.re[j], u.im[j], j + 1, n);
            }
        }
        return y;
    }

    /** Column k is x with U x = uₖₖ x and xₖ = 1. */
    public static DoubleMatrix rightEigenvectors(DoubleMatrix u) {
        return flipped(leftEigenvectors(flipped(u)));
    }

    /** Reflected in the antidiagonal. */
    private static DoubleMatrix flipped(DoubleMatrix matrix) {
        int[] reversed = IntStream.range(0, matrix.rows())
                .map(k -> matrix.rows() - 1 - k)
                .toArray();
        return matrix.transpose().select(reversed, reversed);
    }

    private static double cut(double x) {
        return Math.max(-LARGEST, Math.min(LARGEST, x));
    }
}
