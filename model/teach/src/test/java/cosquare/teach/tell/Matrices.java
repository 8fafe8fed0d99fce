package cosquare.teach.tell;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.analysis.generate.Recipe;
import cosquare.input.entry.Entries;
import java.util.Random;

/** Matrices for the tests of stories. */
final class Matrices {
    private Matrices() {}

    /** Real and symmetric, with many zeros. */
    static Entries symmetric(int order, long seed) {
        Random random = new Random(seed);
        Matrix half = Matrix.of(
                order, order, (r, c) -> random.nextBoolean() ? Gaussian.ZERO : Gaussian.of(random.nextInt(5) - 2L));
        return Entries.of(half.plus(half.transpose()));
    }

    /** Kinds 0 and 1 are planted forms, 2 is sparse and rich in singular chains, and 3 equals its adjoint. */
    static Entries of(int kind, int order, Relation relation, long seed) {
        Random random = new Random(seed);
        Matrix sparse = Matrix.of(
                order, order, (r, c) -> random.nextInt(5) < 2 ? Gaussian.I.pow(random.nextInt(4)) : Gaussian.ZERO);
        return kind < 2
                ? Recipe.random(order, relation, seed).planted(seed)
                : Entries.of(kind == 2 ? sparse : sparse.plus(sparse.adjoint(relation)));
    }
}
