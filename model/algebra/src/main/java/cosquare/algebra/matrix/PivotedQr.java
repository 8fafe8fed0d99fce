package cosquare.algebra.matrix;

import cosquare.algebra.work.Cancel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Complex QR with column pivoting, which reveals the rank. ojAlgo's finds rank 1 for diag(i, 1+i, −2i). */
public final class PivotedQr {
    /** R on and above the diagonal. */
    private final DoubleMatrix work;

    private final double[] sizes;
    private final int[] order;
    private final List<Reflector> reflectors = new ArrayList<>();

    public PivotedQr(DoubleMatrix matrix) {
        work = matrix.copy();
        sizes = new double[Math.min(matrix.rows(), matrix.columns())];
        order = Matrix.range(0, matrix.columns());
        for (int k = 0; k < sizes.length; k++) {
            Cancel.check();
            raiseLongest(k);
            Reflector reflector = new Reflector(work, k, k);
            reflector.applyLeft(work, k);
            reflectors.add(reflector);
        }
    }

    private void raiseLongest(int k) {
        double[] squares = new double[work.columns()];
        for (int r = k; r < work.rows(); r++) {
            Rows.addSquares(squares, work.re[r], work.im[r], k);
        }
        int best = k;
        for (int c = k + 1; c < squares.length; c++) {
            best = squares[c] > squares[best] ? c : best;
        }
        sizes[k] = Math.sqrt(squares[best]);
        Rows.swapColumns(work, k, best);
        int moved = order[k];
        order[k] = order[best];
        order[best] = moved;
    }

    /** The moduli of the diagonal of R, which descend and follow the singular values. */
    public double[] sizes() {
        return sizes.clone();
    }

    /** The square unitary Q. */
    public DoubleMatrix unitary() {
        return leading(work.rows());
    }

    /** So many first columns of Q. They span as many columns of the matrix, those that were chosen first. */
    public DoubleMatrix leading(int count) {
        return Reflector.product(reflectors, work.rows(), count);
    }

    /** R. */
    DoubleMatrix triangle() {
        DoubleMatrix triangle = work.copy();
        for (int r = 0; r < triangle.rows(); r++) {
            Arrays.fill(triangle.re[r], 0, Math.min(r, order.length), 0);
            Arrays.fill(triangle.im[r], 0, Math.min(r, order.length), 0);
        }
        return triangle;
    }

    /** The columns of the matrix in the order of those of R. */
    int[] order() {
        return order.clone();
    }
}
