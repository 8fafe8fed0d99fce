package cosquare.solve.working;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.solve.trace.Decomposition;

/**
 * A reduction under way.
 *
 * @param matrix M = adj(S) A S
 * @param transform S so far
 */
public record Tableau(Relation relation, Matrix matrix, Matrix transform) {
    public static Tableau start(Decomposition answer) {
        return new Tableau(
                answer.relation(),
                answer.matrix(),
                Matrix.identity(answer.matrix().rows()));
    }

    public int order() {
        return matrix.rows();
    }

    /** M between the column operation and its row operation. */
    public Matrix halfway(Operation operation) {
        return operation.onColumns(matrix);
    }

    public Tableau after(Operation operation) {
        return new Tableau(
                relation, operation.adjoint(relation).onRows(halfway(operation)), operation.onColumns(transform));
    }

    /** The factor that takes a nonzero diagonal entry to modulus 1 under *congruence, and to 1 under congruence. */
    public Scalar normalizer(int column, int bits) {
        Scalar entry = matrix.get(column, column);
        if (relation == Relation.TRANSPOSE) {
            return entry.sqrt(bits).inverse();
        }
        Scalar modulus = entry.im().isZero() && entry.isExact()
                ? entry.multiply(Gaussian.of(entry.sign()))
                : entry.norm().sqrt(bits).re();
        return modulus.inverse().sqrt(bits).re();
    }
}
