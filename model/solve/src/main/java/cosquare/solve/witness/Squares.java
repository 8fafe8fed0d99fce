package cosquare.solve.witness;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Cancel;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The way of Lagrange, for a matrix that equals its adjoint: complete one square after another. */
public final class Squares {
    private static final int LARGEST = 24;

    private Squares() {}

    /** Empty also if rounding makes the squares disagree with the form. */
    static Optional<Evidence> of(Decomposition answer) {
        Matrix a = answer.matrix();
        if (a.rows() > LARGEST
                || answer.rank() == 0
                || !a.minus(a.adjoint(answer.relation())).mayBeZero()
                || answer.blocks().stream().anyMatch(block -> block.size() > 1)
                || Math.abs(a.log2Max()) > 300) {
            return Optional.empty();
        }
        Vectors vectors = new Vectors(answer);
        List<Evidence.Square> squares = complete(a, answer.rank(), answer.relation());
        List<Integer> waiting = new ArrayList<>(answer.everyBlock());
        List<Witness> witnesses = new ArrayList<>();
        List<Matrix> duals = new ArrayList<>();
        for (Evidence.Square square : squares) {
            Matrix dual = square.vector();
            for (int k = 0; k < duals.size(); k++) {
                dual = dual.minus(duals.get(k)
                        .scaled(squares.get(k).row().times(square.vector()).get(0, 0)));
            }
            duals.add(dual);
            Scalar scale = Vectors.shortening(dual);
            Scalar value = square.weight().multiply(vectors.adjoint(scale).multiply(scale));
            Scalar shown = answer.relation() == Relation.STAR ? value.re() : value;
            Matrix vector = dual.scaled(scale);
            vectors.claim(waiting, 1, shown)
                    .ifPresent(
                            block -> witnesses.add(vectors.ofChain(block, vector, shown, List.of(), vector, vector)));
        }
        witnesses.addAll(vectors.singular());
        return witnesses.size() < answer.blocks().size()
                ? Optional.empty()
                : Optional.of(new Evidence(Evidence.Way.SQUARES, null, a, witnesses, squares));
    }

    /** As many squares as the rank, or fewer if a weight cannot be told from zero. */
    public static List<Evidence.Square> complete(Matrix a, int rank, Relation relation) {
        List<Evidence.Square> squares = new ArrayList<>();
        for (Matrix left = a; squares.size() < rank; ) {
            Cancel.check();
            Matrix vector = start(left, relation);
            Matrix row = vector.adjoint(relation).times(left);
            Scalar value = row.times(vector).get(0, 0);
            Scalar weight = relation == Relation.STAR ? value.re() : value;
            if (weight.mayBeZero()) {
                break;
            }
            Matrix unit = row.scaled(weight.inverse());
            left = left.minus(unit.adjoint(relation).times(row));
            squares.add(new Evidence.Square(vector, weight, unit, left));
        }
        return squares;
    }

    /** A basis vector with the simplest value, or of rounded values the largest. Failing that, a sum of two. */
    private static Matrix start(Matrix form, Relation relation) {
        int n = form.rows();
        Matrix identity = Matrix.identity(n);
        boolean exact = form.isInField();
        double size = form.log2Max();
        Optional<Integer> pivot = IntStream.range(0, n)
                .boxed()
                .filter(k ->
                        !form.get(k, k).mayBeZero() && (exact || form.get(k, k).log2Abs() > size - 2))
                .min(Comparator.comparingDouble(k -> exact
                        ? Vectors.height(form.block(k, k + 1, k, k + 1))
                        : -form.get(k, k).log2Abs()));
        if (pivot.isPresent()) {
            return identity.columns(pivot.get(), pivot.get() + 1);
        }
        int cell = IntStream.range(0, n * n)
                .filter(k -> form.get(k / n, k % n).log2Abs() >= (exact ? -Double.MAX_VALUE : size))
                .findFirst()
                .orElse(0);
        Scalar coupling = form.get(cell / n, cell % n);
        boolean turned = relation == Relation.STAR
                && coupling.im().log2Abs() > coupling.re().log2Abs();
        return identity.columns(cell / n, cell / n + 1)
                .plus(identity.columns(cell % n, cell % n + 1).scaled(turned ? Gaussian.I : Gaussian.ONE));
    }
}
