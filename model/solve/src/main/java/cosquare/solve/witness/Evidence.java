package cosquare.solve.witness;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.trace.Summand;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a matrix has its form: a witness for each block, found in the shortest way that the matrix allows.
 *
 * @param rest R, the columns on which A is its regular part B; null where vectors are in A's own coordinates
 * @param regular B = adj(R) A R
 * @param witnesses in the order in which they were found
 * @param squares in the way of squares, one for each witness of a regular block, in order
 */
public record Evidence(Way way, @Nullable Matrix rest, Matrix regular, List<Witness> witnesses, List<Square> squares) {
    public enum Way {
        /** A is a direct sum of its blocks already. */
        AS_IT_STANDS,
        /** A equals its adjoint. */
        SQUARES,
        SPECIAL_VECTORS
    }

    /**
     * adj(row) · weight · row, taken off what was left of A.
     *
     * @param vector the one whose value, the weight, was not zero
     */
    public record Square(Matrix vector, Scalar weight, Matrix row, Matrix remainder) {}

    public static Evidence of(Decomposition answer) {
        return AsItStands.of(answer).or(() -> Squares.of(answer)).orElseGet(() -> SpecialVectors.of(answer));
    }

    /** In the order of the blocks. */
    public List<Witness> sorted() {
        return witnesses.stream()
                .sorted(Comparator.comparingInt(Witness::block))
                .toList();
    }

    /** Vectors of the regular part, in A's coordinates. */
    public Matrix lifted(Matrix vectors) {
        return rest == null ? vectors : rest.times(vectors);
    }

    /** The S that the witnesses give. */
    public Matrix transform(Decomposition answer) {
        Basis basis = Basis.beside(sorted().stream().map(Witness::columns).toList());
        List<Basis> parts = new ArrayList<>();
        int at = 0;
        for (Summand summand : answer.trace().summands()) {
            Basis part = basis.part(at, at + summand.form().rows());
            parts.add(summand.exchange()
                    .map(exchange -> part.then(exchange.change()))
                    .orElse(part));
            at += summand.form().rows();
        }
        parts.add(basis.part(at, basis.factors().size()));
        return Basis.beside(parts).matrix();
    }

    /**
     * A ray's chain in A's coordinates, with (A − zA*) xⱼ₊₁ = 2i A xⱼ. It has the witness's first and last vector, and so
     * its value. With N the step down the witness, the step down this chain is (I + iN)⁻¹N.
     */
    public Matrix chainOf(Witness ray) {
        int k = ray.length();
        Matrix shift = Block.jordan(k, Gaussian.ZERO);
        Matrix down = Matrix.identity(k).plus(shift.scaled(Gaussian.I)).solve(shift);
        List<Matrix> weights = new ArrayList<>(List.of(Matrix.identity(k).columns(k - 1, k)));
        while (weights.size() < k) {
            weights.add(0, down.times(weights.get(0)));
        }
        return lifted(ray.vectors().times(Matrix.beside(weights)));
    }
}
