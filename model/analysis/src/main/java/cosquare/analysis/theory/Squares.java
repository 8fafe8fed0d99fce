package cosquare.analysis.theory;

import cosquare.algebra.matrix.Matrix;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.working.Elimination;
import cosquare.solve.working.Tableau;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A real quadratic form with rational coefficients, as a sum of squares: A = Lᵀ D L. They are the squares that the
 * derivation completes.
 *
 * @param weights the diagonal D
 * @param forms L, with a linear form in each row
 */
public record Squares(Matrix weights, Matrix forms) {
    /** Empty unless the matrix is symmetric, and is known to be rational. */
    public static Optional<Squares> of(RealForm real) {
        Decomposition form = real.decomposition();
        if (!form.matrix().isRational() || !RealForm.isSymmetric(form.matrix())) {
            return Optional.empty();
        }
        Tableau diagonal = Elimination.diagonal(form);
        return Optional.of(new Squares(diagonal.matrix(), diagonal.transform().inverse()));
    }

    /** The rows whose weight is not 0. */
    public int[] terms() {
        return IntStream.range(0, weights.rows())
                .filter(k -> !weights.get(k, k).isZero())
                .toArray();
    }
}
