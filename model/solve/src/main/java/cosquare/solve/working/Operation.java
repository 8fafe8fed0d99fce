package cosquare.solve.working;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;

/** An elementary operation on columns, counted from 0. In a congruence its adjoint follows on the rows. */
public sealed interface Operation {
    /** The column that changes. */
    int to();

    /** The column that it draws on; for a scaling, the same. */
    int from();

    /** 1 for a swap. */
    Scalar factor();

    /** Adds a multiple of one column to another. */
    record Add(int to, int from, Scalar factor) implements Operation {}

    record Swap(int to, int from) implements Operation {
        @Override
        public Scalar factor() {
            return Gaussian.ONE;
        }
    }

    record Scale(int to, Scalar factor) implements Operation {
        @Override
        public int from() {
            return to;
        }
    }

    /** The matrix after this operation on its columns. */
    default Matrix onColumns(Matrix m) {
        return Matrix.of(m.rows(), m.columns(), (r, c) -> {
            if (this instanceof Swap) {
                return m.get(r, c == to() ? from() : c == from() ? to() : c);
            }
            if (c != to()) {
                return m.get(r, c);
            }
            Scalar term = factor().multiply(m.get(r, from()));
            return this instanceof Scale ? term : Nearness.sum(m.get(r, c), term);
        });
    }

    /** The matrix after the same operation on its rows, with no conjugate. */
    default Matrix onRows(Matrix m) {
        return onColumns(m.transpose()).transpose();
    }

    /** What follows on the rows. */
    default Operation adjoint(Relation relation) {
        if (relation == Relation.TRANSPOSE || this instanceof Swap) {
            return this;
        }
        Scalar conjugate = factor().conjugate();
        return this instanceof Add ? new Add(to(), from(), conjugate) : new Scale(to(), conjugate);
    }

    /** Given vectors by their coordinates in the columns before this operation, gives those in the columns after it. */
    default Matrix onCoordinates(Matrix vectors) {
        if (this instanceof Add) {
            return new Add(from(), to(), factor().negate()).onRows(vectors);
        }
        return (this instanceof Scale ? new Scale(to(), factor().inverse()) : this).onRows(vectors);
    }
}
