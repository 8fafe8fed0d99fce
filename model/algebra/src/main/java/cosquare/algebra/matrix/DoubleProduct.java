package cosquare.algebra.matrix;

import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Cores;

/** The product of two {@link DoubleMatrix} values. It skips zeros on the left, and is several times quicker than four real products in ojAlgo. */
final class DoubleProduct {
    /** Rows of the product that one core makes together, and rows of the right factor that stay in its cache meanwhile. */
    private static final int BAND = 16;

    /** Rows shorter than this are not worth a vector loop. */
    private static final int NARROW = 8;

    private DoubleProduct() {}

    static DoubleMatrix of(DoubleMatrix left, DoubleMatrix right) {
        return addedTo(DoubleMatrix.zeros(left.rows(), right.columns()), left, right);
    }

    /** Overwrites {@code sum} with sum + left · right, and returns it. */
    static DoubleMatrix addedTo(DoubleMatrix sum, DoubleMatrix left, DoubleMatrix right) {
        DoubleMatrix columns = right.columns() < NARROW && right.rows() >= NARROW ? right.transpose() : null;
        Cores.each((left.rows() + BAND - 1) / BAND, (long) left.rows() * right.rows() * right.columns(), band -> {
            int top = band * BAND;
            int bottom = Math.min(left.rows(), top + BAND);
            if (columns != null) {
                for (int r = top; r < bottom; r++) {
                    addDots(sum, r, left, columns);
                }
                return;
            }
            for (int start = 0; start < right.rows(); start += BAND) {
                for (int r = top; r < bottom; r++) {
                    Rows.addCombination(sum, r, left, right, start, Math.min(right.rows(), start + BAND));
                }
            }
        });
        return sum;
    }

    private static void addDots(DoubleMatrix sum, int row, DoubleMatrix left, DoubleMatrix columns) {
        for (int c = 0; c < columns.rows(); c++) {
            Rounded dot = Rows.dot(left.re[row], left.im[row], columns.re[c], columns.im[c], 0);
            sum.re[row][c] += dot.real();
            sum.im[row][c] += dot.imag();
        }
    }
}
