package cosquare.solve.trace;

import cosquare.algebra.matrix.Matrix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * adj(S) A S = B ⊕ J(0) ⊕ … with B nonsingular (Horn and Sergeichuk, Linear Algebra Appl. 412 (2006) 380–395). Below,
 * f(X, Y) = adj(X) A Y.
 *
 * @param regular B
 * @param chains the sizes of the singular blocks, descending
 */
public record Regularization(List<Round> rounds, Matrix transform, Matrix regular, List<Integer> chains) {
    /**
     * The leading {@code order} basis vectors split into V₁, V₂ and V₃, where f(V₃, ·) = 0, f(V₁, V₃) = 0, and f(V₂, V₃)
     * has full row rank. The next round works on V₁.
     *
     * @param zeroRows the dimension of V₃: m₁, m₃, …
     * @param links the dimension of V₂: m₂, m₄, …
     */
    public record Round(
            int order, int zeroRows, int links, @Nullable Matrix transform) {
        public int rest() {
            return order - zeroRows - links;
        }
    }
}
