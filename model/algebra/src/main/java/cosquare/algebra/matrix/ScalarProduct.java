package cosquare.algebra.matrix;

import cosquare.algebra.number.Ball;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Cancel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The product of two {@link ScalarMatrix} values. An exact row times an exact column stays exact. */
final class ScalarProduct {
    private ScalarProduct() {}

    /** A row of the left factor or a column of the right, converted at most once. */
    private static final class Line {
        private final Scalar[] entries;
        private final int bits;
        private final @Nullable IntegerRow integers;
        private Ball @Nullable [] balls;

        Line(Scalar[] entries) {
            this.entries = entries;
            int most = 0;
            boolean rational = true;
            for (Scalar entry : entries) {
                most = Math.max(most, entry.isExact() ? 0 : entry.bits());
                rational &= entry instanceof Gaussian;
            }
            this.bits = most;
            this.integers = rational ? new IntegerRow(Arrays.asList(entries)) : null;
        }

        Ball[] at(int precision) {
            if (balls == null) {
                balls = new Ball[entries.length];
                for (int k = 0; k < entries.length; k++) {
                    balls[k] = entries[k].toBall(precision);
                }
            }
            return balls;
        }

        /** start + this · other. */
        Scalar dot(Line other, Scalar start) {
            if (integers == null || other.integers == null) {
                return start.add(dot(other));
            }
            return start instanceof Gaussian rational
                    ? integers.dot(other.integers, rational)
                    : start.add(integers.dot(other.integers, Gaussian.ZERO));
        }

        private Scalar dot(Line other) {

            int precision = Math.max(bits, other.bits);
            if (precision > 0) {
                return Ball.dot(at(precision), other.at(precision));
            }
            Scalar sum = Gaussian.ZERO;
            for (int k = 0; k < entries.length; k++) {
                sum = sum.add(entries[k].multiply(other.entries[k]));
            }
            return sum;
        }
    }

    static Matrix of(ScalarMatrix left, ScalarMatrix right) {
        return addedTo((r, c) -> Gaussian.ZERO, left, right);
    }

    static Matrix addedTo(Matrix.Cells start, ScalarMatrix left, ScalarMatrix right) {
        ScalarMatrix flipped = right.transpose();
        Line[] columns = new Line[right.columns()];
        Arrays.setAll(columns, c -> new Line(flipped.row(c)));
        Scalar[] cells = new Scalar[left.rows() * columns.length];
        for (int r = 0; r < left.rows(); r++) {
            Line row = new Line(left.row(r));
            for (int c = 0; c < columns.length; c++) {
                Cancel.check();
                cells[r * columns.length + c] = row.dot(columns[c], start.at(r, c));
            }
        }
        return new ScalarMatrix(left.rows(), columns.length, cells);
    }
}
