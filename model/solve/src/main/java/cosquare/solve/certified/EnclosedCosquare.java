package cosquare.solve.certified;

import cosquare.algebra.matrix.Echelon;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Ball;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.polynomial.Characteristic;
import cosquare.algebra.polynomial.Divisors;
import cosquare.algebra.polynomial.Polynomial;
import cosquare.algebra.polynomial.Roots;
import cosquare.solve.form.Value;
import java.util.ArrayList;
import java.util.List;

/** The cosquare of a matrix of balls. Whatever may be zero is taken to be, so Jordan blocks survive. */
final class EnclosedCosquare implements CosquareStructure {
    private final Matrix cosquare;
    private final Polynomial characteristic;

    EnclosedCosquare(Matrix regular, Relation relation) {
        cosquare = regular.adjoint(relation).solve(regular);
        characteristic = Characteristic.enclosed(cosquare);
    }

    @Override
    public Polynomial characteristic() {
        return characteristic;
    }

    @Override
    public List<Root> roots(int bits) {
        Projector projector = new Projector(cosquare, characteristic, bits);
        List<Root> roots = new ArrayList<>();
        Divisors.squareFree(characteristic).forEach((multiplicity, factor) -> {
            for (Ball disc : Roots.isolate(factor, bits)) {
                if (disc.mayBeZero()) {
                    throw new Undecided("an eigenvalue is not resolved");
                }
                Echelon space = projector.eigenspace(disc, multiplicity);
                Matrix basis = space.rows().transpose();
                roots.add(new Root(
                        recognize(disc),
                        multiplicity == 1 ? List.of(1) : sizes(space, basis, disc),
                        basis,
                        () -> disc.norm().subtract(Gaussian.ONE).mayBeZero()));
            }
        });
        return roots;
    }

    /** The basis has an identity matrix in its pivot rows, so those rows of its image are the restricted cosquare. */
    private List<Integer> sizes(Echelon space, Matrix basis, Ball eigenvalue) {
        int[] pivots = space.pivots().stream().mapToInt(Integer::intValue).toArray();
        Matrix restricted = cosquare.rows(pivots).times(basis);
        return CosquareStructure.sizes(
                Kernels.dimensions(Kernels.ofPowers(restricted.shifted(eigenvalue), pivots.length)));
    }

    private static Value recognize(Ball disc) {
        return Recognition.shortFraction(disc)
                .map(Value::of)
                .orElseGet(() -> new Value(
                        snap(disc.re()), snap(disc.im()), Recognition.turn(disc).orElse(null)));
    }

    private static Scalar snap(Ball part) {
        return part.mayBeZero() ? Gaussian.ZERO : part;
    }
}
