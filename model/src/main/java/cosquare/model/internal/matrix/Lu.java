package cosquare.model.internal.matrix;

import cosquare.model.internal.number.Rounded;
import cosquare.model.internal.work.Cancel;

/** Complex LU with partial pivoting. ojAlgo's pivots on real parts alone, and so finds det(iI) = 0. */
public final class Lu {
    private final DoubleMatrix factors;
    private final int[] swaps;

    /** Throws {@code Undecided} at a pivot that is exactly zero. */
    public Lu(DoubleMatrix matrix) {
        int n = matrix.rows();
        factors = matrix.copy();
        swaps = new int[n];
        for (int k = 0; k < n; k++) {
            Cancel.check();
            swaps[k] = k;
            for (int r = k + 1; r < n; r++) {
                if (size(r, k) > size(swaps[k], k)) {
                    swaps[k] = r;
                }
            }
            Rows.swap(factors, k, swaps[k]);
            Rounded inverse = factors.get(k, k).inverse();
            for (int r = k + 1; r < n; r++) {
                double x = factors.re[r][k] * inverse.real() - factors.im[r][k] * inverse.imag();
                double y = factors.re[r][k] * inverse.imag() + factors.im[r][k] * inverse.real();
                factors.re[r][k] = x;
                factors.im[r][k] = y;
                Rows.addMultiple(factors, r, -x, -y, k, k + 1, n);
            }
        }
    }

    private double size(int row, int column) {
        return Math.abs(factors.re[row][column]) + Math.abs(factors.im[row][column]);
    }

    public DoubleMatrix solve(DoubleMatrix right) {
        int n = swaps.length;
        DoubleMatrix x = right.copy();
        for (int k = 0; k < n; k++) {
            Rows.swap(x, k, swaps[k]);
        }
        for (int r = 0; r < n; r++) {
            substitute(x, r, 0, r);
        }
        for (int r = n - 1; r >= 0; r--) {
            substitute(x, r, r + 1, n);
            Rounded inverse = factors.get(r, r).inverse();
            Rows.scale(x, r, inverse.real(), inverse.imag());
        }
        return x;
    }

    private void substitute(DoubleMatrix x, int row, int from, int to) {
        Cancel.check();
        for (int k = from; k < to; k++) {
            Rows.addMultiple(x, row, -factors.re[row][k], -factors.im[row][k], k, 0, x.columns());
        }
    }
}
