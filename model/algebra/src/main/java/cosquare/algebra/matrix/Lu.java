package cosquare.algebra.matrix;

import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Cores;

/** Complex LU with partial pivoting. ojAlgo's pivots on real parts alone, and so finds det(iI) = 0. */
public final class Lu {
    /** About so many columns of a right side are solved together, by one core. */
    private static final int PANEL = 100;

    /** −L below the diagonal and −U above it, so that substitution adds; on it, the diagonal of U. */
    private final DoubleMatrix factors;

    private final int[] swaps;

    /** Throws {@code Undecided} at a pivot that is exactly zero. */
    public Lu(DoubleMatrix matrix) {
        factors = matrix.copy();
        swaps = new int[matrix.rows()];
        for (int k = 0; k < swaps.length; k++) {
            Cancel.check();
            eliminate(k);
        }
    }

    private void eliminate(int k) {
        int n = swaps.length;
        swaps[k] = k;
        for (int r = k + 1; r < n; r++) {
            if (size(r, k) > size(swaps[k], k)) {
                swaps[k] = r;
            }
        }
        Rows.swap(factors, k, swaps[k]);
        Rounded inverse = factors.get(k, k).inverse().negate();
        for (int r = k + 1; r < n; r++) {
            double x = factors.re[r][k] * inverse.real() - factors.im[r][k] * inverse.imag();
            double y = factors.re[r][k] * inverse.imag() + factors.im[r][k] * inverse.real();
            factors.re[r][k] = x;
            factors.im[r][k] = y;
            Rows.addMultiple(factors, r, x, y, k, k + 1, n);
        }
        Rows.negate(factors.re[k], k + 1);
        Rows.negate(factors.im[k], k + 1);
    }

    private double size(int row, int column) {
        return Math.abs(factors.re[row][column]) + Math.abs(factors.im[row][column]);
    }

    public DoubleMatrix solve(DoubleMatrix right) {
        int width = right.columns();
        int count = Math.max(1, width / PANEL);
        DoubleMatrix[] panels = new DoubleMatrix[count];
        Cores.each(count, (long) swaps.length * swaps.length * width, k -> {
            panels[k] = right.columns(k * width / count, (k + 1) * width / count);
            substitute(panels[k]);
        });
        return count == 1 ? panels[0] : DoubleMatrix.of(Matrix.beside(panels));
    }

    private void substitute(DoubleMatrix x) {
        int n = swaps.length;
        for (int k = 0; k < n; k++) {
            Rows.swap(x, k, swaps[k]);
        }
        for (int r = 0; r < n; r++) {
            Rows.addCombination(x, r, factors, x, 0, r);
        }
        for (int r = n - 1; r >= 0; r--) {
            Rows.addCombination(x, r, factors, x, r + 1, n);
            Rounded inverse = factors.get(r, r).inverse();
            Rows.scale(x, r, inverse.real(), inverse.imag());
        }
    }
}
