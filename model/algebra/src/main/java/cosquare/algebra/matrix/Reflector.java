package cosquare.algebra.matrix;

import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Cancel;
import java.util.List;

/** The Householder reflection I − vv* that empties a column below one row. v has length √2, or is zero. */
final class Reflector {
    private final int top;
    private final double[] re;
    private final double[] im;

    Reflector(DoubleMatrix matrix, int top, int column) {
        int n = matrix.rows();
        this.top = top;
        re = new double[n];
        im = new double[n];
        double below = 0;
        for (int r = top; r < n; r++) {
            re[r] = matrix.re[r][column];
            im[r] = matrix.im[r][column];
            below += r == top ? 0 : re[r] * re[r] + im[r] * im[r];
        }
        double lead = Math.hypot(re[top], im[top]);
        double length = Math.sqrt(lead * lead + below);
        re[top] = lead == 0 ? length : re[top] * (1 + length / lead);
        im[top] = lead == 0 ? 0 : im[top] * (1 + length / lead);
        // What is below 10⁻¹⁴⁰ is zero beside a matrix of moderate size, and its square would lose digits.
        double scale = below < 1e-280 ? 0 : 1 / Math.sqrt(length * (length + lead));
        for (int r = top; r < n; r++) {
            re[r] *= scale;
            im[r] *= scale;
        }
    }

    /** Multiplies the columns from the given one on, from the left. */
    void applyLeft(DoubleMatrix matrix, int from) {
        int to = matrix.columns();
        double[] sumRe = new double[to];
        double[] sumIm = new double[to];
        for (int r = top; r < re.length; r++) {
            Rows.addMultiple(sumRe, sumIm, re[r], -im[r], matrix.re[r], matrix.im[r], from, to);
        }
        for (int r = top; r < re.length; r++) {
            Rows.addMultiple(matrix.re[r], matrix.im[r], -re[r], -im[r], sumRe, sumIm, from, to);
        }
    }

    void applyRight(DoubleMatrix matrix) {
        double[] negated = new double[im.length];
        for (int k = top; k < im.length; k++) {
            negated[k] = -im[k];
        }
        for (int r = 0; r < matrix.rows(); r++) {
            Rounded dot = Rows.dot(matrix.re[r], matrix.im[r], re, im, top);
            Rows.addMultiple(matrix.re[r], matrix.im[r], -dot.real(), -dot.imag(), re, negated, top, re.length);
        }
    }

    /** The first columns of the product of the reflections, which is of order n. */
    static DoubleMatrix product(List<Reflector> reflectors, int n, int columns) {
        DoubleMatrix q = DoubleMatrix.zeros(n, columns);
        for (int k = 0; k < columns; k++) {
            q.re[k][k] = 1;
        }
        for (int k = reflectors.size() - 1; k >= 0; k--) {
            Cancel.check();
            reflectors.get(k).applyLeft(q, reflectors.get(k).top);
        }
        return q;
    }
}
