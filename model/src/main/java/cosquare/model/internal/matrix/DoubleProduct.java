package cosquare.model.internal.matrix;

import cosquare.model.internal.number.Rounded;
import cosquare.model.internal.work.Cancel;

/** The product of two {@link DoubleMatrix} values. It skips zeros on the left, and is several times quicker than four real products in ojAlgo. */
final class DoubleProduct {
    /** Rows of the right factor that stay in the cache together. */
    private static final int PANEL = 32;

    /** Rows shorter than this are not worth a vector loop. */
    private static final int NARROW = 8;

    private DoubleProduct() {}

    private static DoubleMatrix byDots(DoubleMatrix left, DoubleMatrix columns) {
        DoubleMatrix product = DoubleMatrix.zeros(left.rows(), columns.rows());
        for (int r = 0; r < left.rows(); r++) {
            for (int c = 0; c < columns.rows(); c++) {
                Rounded dot = Rows.dot(left.re[r], left.im[r], columns.re[c], columns.im[c], 0);
                product.re[r][c] = dot.real();
                product.im[r][c] = dot.imag();
            }
        }
        return product;
    }

    static DoubleMatrix of(DoubleMatrix left, DoubleMatrix right) {
        if (right.columns() < NARROW && right.rows() >= NARROW) {
            return byDots(left, right.transpose());
        }
        DoubleMatrix product = DoubleMatrix.zeros(left.rows(), right.columns());
        for (int start = 0; start < right.rows(); start += PANEL) {
            Cancel.check();
            int end = Math.min(right.rows(), start + PANEL);
            for (int r = 0; r < left.rows(); r++) {
                for (int k = start; k < end; k++) {
                    Rows.addMultiple(
                            product.re[r],
                            product.im[r],
                            left.re[r][k],
                            left.im[r][k],
                            right.re[k],
                            right.im[k],
                            0,
                            right.columns());
                }
            }
        }
        return product;
    }
}
