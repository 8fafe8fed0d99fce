package cosquare.solve.reduction;

import cosquare.algebra.matrix.Matrix;
import java.util.Optional;

/**
 * The rounds of regularization. Each splits the space that is left into V₁, V₂ and V₃, as {@code Regularization.Round} describes, and
 * leaves V₁ to the next. All vectors are columns in the coordinates of A.
 */
public interface Staircase {
    /** What one round sets aside: bases of V₂ and V₃. */
    record Step(Matrix links, Matrix zeroRows) {}

    /** Makes a round; empty if the form on the space that is left is nonsingular. */
    Optional<Step> descend();

    /** A basis of the space that is left. */
    Matrix basis();

    /** The form in that basis. */
    Matrix form();
}
