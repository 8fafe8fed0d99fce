package cosquare.algebra.matrix;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Builds a matrix from blocks, with zeros between them. A later block covers an earlier one. */
public final class Assembly {
    private record Placed(int top, int left, Matrix part) {}

    private final int rows;
    private final int columns;
    private final List<Placed> placed = new ArrayList<>();
    private boolean rounded;

    public Assembly(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    public Assembly put(int top, int left, Matrix part) {
        placed.add(new Placed(top, left, part));
        rounded |= part instanceof DoubleMatrix;
        return this;
    }

    public Matrix matrix() {
        return rounded ? ofDoubles() : ofScalars();
    }

    private Matrix ofDoubles() {
        DoubleMatrix whole = DoubleMatrix.zeros(rows, columns);
        for (Placed p : placed) {
            DoubleMatrix part = DoubleMatrix.of(p.part);
            for (int r = 0; r < part.rows(); r++) {
                System.arraycopy(part.re[r], 0, whole.re[p.top + r], p.left, part.columns());
                System.arraycopy(part.im[r], 0, whole.im[p.top + r], p.left, part.columns());
            }
        }
        return whole;
    }

    private Matrix ofScalars() {
        Scalar[] cells = new Scalar[rows * columns];
        Arrays.fill(cells, Gaussian.ZERO);
        for (Placed p : placed) {
            for (int r = 0; r < p.part.rows(); r++) {
                for (int c = 0; c < p.part.columns(); c++) {
                    cells[(p.top + r) * columns + p.left + c] = p.part.get(r, c);
                }
            }
        }
        return new ScalarMatrix(rows, columns, cells);
    }
}
