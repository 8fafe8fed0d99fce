package cosquare.model.internal.matrix;

import cosquare.model.internal.work.Cancel;
import java.util.ArrayList;
import java.util.List;

/** Complex QR with column pivoting, which reveals the rank. ojAlgo's finds rank 1 for diag(i, 1+i, −2i). */
public final class PivotedQr {
    private final int rows;
    private final double[] sizes;
    private final List<Reflector> reflectors = new ArrayList<>();

    public PivotedQr(DoubleMatrix matrix) {
        DoubleMatrix work = matrix.copy();
        rows = matrix.rows();
        sizes = new double[Math.min(rows, matrix.columns())];
        for (int k = 0; k < sizes.length; k++) {
            Cancel.check();
            double[] squares = new double[work.columns()];
            for (int r = k; r < rows; r++) {
                Rows.addSquares(squares, work.re[r], work.im[r], k);
            }
            int best = k;
            for (int c = k + 1; c < squares.length; c++) {
                best = squares[c] > squares[best] ? c : best;
            }
            sizes[k] = Math.sqrt(squares[best]);
            Rows.swapColumns(work, k, best);
            Reflector reflector = new Reflector(work, k, k);
            reflector.applyLeft(work, k + 1);
            reflectors.add(reflector);
        }
    }

    /** The moduli of the diagonal of R, which descend and follow the singular values. */
    public double[] sizes() {
        return sizes.clone();
    }

    /** The square unitary Q. Its first k columns span the k columns that were chosen first. */
    public DoubleMatrix unitary() {
        return Reflector.product(reflectors, rows);
    }
}
