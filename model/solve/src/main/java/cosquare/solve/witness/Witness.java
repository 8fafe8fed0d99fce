package cosquare.solve.witness;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Scalar;
import cosquare.solve.trace.Basis;
import java.util.List;

/**
 * Vectors that span one block, as one would find them by hand, and the one number that settles it.
 *
 * <p>For λΔₖ and Γₖ they are a chain, (B − z·adj B) xⱼ₊₁ = ι (B + z·adj B) xⱼ with x₀ = 0, where ι is i under
 * *congruence and 1 under congruence. For H₂ₘ they are a chain and then its partners. For Jₖ(0) each pairs with the next.
 *
 * @param block its index in the form
 * @param vectors in the coordinates of the regular part B; those of a singular block in A's
 * @param value the last vector of a chain paired with the first, or else the first with its partner; 0 for J₁(0)
 * @param corrections for j = 1, …, k − 1, the t such that taking t/2 times the vector j places down off each vector
 *     brings the chain's pairings to the block's
 * @param straight the vectors after the corrections
 * @param columns the corrected vectors in A's coordinates, with the factors that make them columns of S
 */
public record Witness(
        int block, Matrix vectors, Scalar value, List<Scalar> corrections, Matrix straight, Basis columns) {
    public int length() {
        return vectors.columns();
    }

    public Matrix vector(int index) {
        return vectors.columns(index, index + 1);
    }

    public boolean needsCorrection() {
        return corrections.stream().anyMatch(t -> !t.isZero());
    }
}
