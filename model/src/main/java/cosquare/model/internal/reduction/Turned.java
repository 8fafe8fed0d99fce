package cosquare.model.internal.reduction;

import cosquare.model.internal.form.Block;
import cosquare.model.internal.form.ClosedForm;
import cosquare.model.internal.form.Value;
import cosquare.model.internal.matrix.Matrix;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.number.Gaussian;
import cosquare.model.internal.number.Radical;
import cosquare.model.internal.number.Scalar;
import java.util.List;

/**
 * The two candidate rays ±λ at a unit eigenvalue λ² = e^{iφ}, 0 ≤ φ &lt; 2π, and the turn of its block onto the real axis.
 *
 * @param lambda e^{iφ/2}
 * @param along a positive multiple of λ that is rational if λ² is. Dividing by it keeps the block rational.
 */
public record Turned(Value lambda, Scalar along) {
    public static Turned at(Value square, int bits) {
        Scalar root = square.number().sqrt(bits);
        Value lambda = Value.of(root.im().sign() < 0 ? root.negate() : root);
        if (square.closedForm() instanceof ClosedForm.Turn turn) {
            lambda = lambda.with(ClosedForm.Turn.of(turn.numerator(), 2 * turn.denominator()));
        }
        Scalar number = lambda.number();
        return new Turned(lambda, number instanceof Radical radical ? radical.factor() : number);
    }

    /** Δ_N. */
    public static Matrix deltas(List<Integer> sizes) {
        return Matrix.directSum(sizes.stream()
                .map(k -> Block.delta(k, Gaussian.ONE, Gaussian.I))
                .toList());
    }

    Matrix turn(Matrix form) {
        return form.scaled(along.inverse());
    }

    /**
     * A basis in which the *cosquare of a turned block is that of Δ_N. With the block written H + iK, that is a Jordan
     * basis of the nilpotent H⁻¹K.
     */
    static Matrix jordanBasis(Matrix turned, List<Integer> sizes, Arithmetic arithmetic) {
        return JordanBasis.of(
                () -> {
                    Matrix star = turned.adjoint(Relation.STAR);
                    return turned.plus(star).solve(star.minus(turned)).scaled(Gaussian.I);
                },
                sizes,
                arithmetic);
    }

    /** The factor that takes a chain whose turned form is c·Δ, for a real c, to ±λΔ. */
    Scalar normalizer(Scalar c, int bits) {
        Scalar modulus = along.isExact() ? along.divide(lambda.number()) : Gaussian.ONE;
        return c.multiply(Gaussian.of(c.sign()))
                .multiply(modulus)
                .inverse()
                .sqrt(bits)
                .re();
    }

    /** The candidate on the side of this sign. */
    Value ray(int sign) {
        return sign > 0 ? lambda : lambda.negate();
    }
}
