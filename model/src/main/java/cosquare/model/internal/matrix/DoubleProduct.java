package cosquare.model.internal.matrix;

import cosquare.model.internal.work.Cancel;

/** The product of two {@link DoubleMatrix} values. */
final class DoubleProduct {
    /** Rows of the right factor that stay in the cache together. */
    private static final int PANEL = 32;

    private DoubleProduct() {}

    static DoubleMatrix of(DoubleMatrix left, DoubleMatrix right) {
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
