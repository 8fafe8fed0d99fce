package cosquare.solve.reduction;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Surd;
import cosquare.solve.form.Block;
import cosquare.solve.form.RootOfUnity;
import cosquare.solve.form.Value;
import java.util.List;

/**
 * The two candidate rays ±λ at a unit eigenvalue λ² = e^{iφ}, 0 ≤ φ &lt; 2π, and the turn of its block onto the real axis.
 *
 * @param lambda e^{iφ/2}
 * @param along a positive multiple of λ in the field of an exact λ². Dividing by it keeps the block in that field.
 */
public record Turned(Value lambda, Scalar along) {
    public static Turned at(Value square, int bits) {
        Scalar z = square.number();
        Scalar root = z.sqrt(bits);
        Scalar lambda = root.im().sign() < 0 ? root.negate() : root;
        Scalar along = lambda;
        if (z.isInField() && !(lambda.isInField() && radicands(z).containsAll(radicands(lambda)))) {
            // 1 + λ² = 2 Re λ · λ.
            Scalar bisector = z.add(Gaussian.ONE).multiply(Gaussian.of(lambda.sign()));
            along = bisector.multiply(Surd.clearing(List.of(bisector)));
        }
        RootOfUnity name = square.name();
        return new Turned(
                Value.of(lambda).with(name == null ? null : RootOfUnity.of(name.numerator(), 2 * name.denominator())),
                along);
    }

    private static List<Gaussian> radicands(Scalar number) {
        return Surd.terms(number).stream()
                .filter(term -> !term.isRational())
                .map(Surd.Term::radicand)
                .toList();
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
