package cosquare.solve.certified;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.solve.certified.CosquareStructure.Root;
import cosquare.solve.form.Eigenvalue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Finds each eigenvalue's mirror. The mirror is an eigenvalue too, so if only one disc can hold it, that one does. */
final class Mirrors {
    /** An eigenvalue with a basis of its generalized eigenspace, followed for a pair by one of its mirror's. */
    record Span(Eigenvalue eigenvalue, Matrix basis) {}

    private Mirrors() {}

    static List<Span> pairUp(List<Root> roots, Relation relation) {
        List<Scalar> numbers = roots.stream().map(root -> root.value().number()).toList();
        int[] mirrors =
                numbers.stream().mapToInt(z -> mirror(z, numbers, relation)).toArray();
        List<Span> spaces = new ArrayList<>();
        for (int k = 0; k < mirrors.length; k++) {
            Root root = roots.get(k);
            Root mirror = roots.get(mirrors[k]);
            if (mirrors[mirrors[k]] != k || !mirror.sizes().equals(root.sizes())) {
                throw new Undecided("the spectrum is not symmetric");
            }
            if (mirrors[k] == k) {
                spaces.add(new Span(new Eigenvalue(root.value(), null, root.sizes()), root.basis()));
            } else if (k < mirrors[k]) {
                spaces.add(comesFirst(root, relation) ? pair(root, mirror) : pair(mirror, root));
            }
        }
        return spaces;
    }

    private static int mirror(Scalar z, List<Scalar> all, Relation relation) {
        Scalar image = (relation == Relation.STAR ? z.conjugate() : z).inverse();
        int[] met = IntStream.range(0, all.size())
                .filter(k -> image.subtract(all.get(k)).mayBeZero())
                .toArray();
        if (met.length != 1) {
            throw new Undecided("a mirror is not resolved");
        }
        return met[0];
    }

    /** μ has |μ| > 1, or under congruence may be on the upper half of the circle. */
    private static boolean comesFirst(Root root, Relation relation) {
        return (relation == Relation.TRANSPOSE && root.onCircle().getAsBoolean())
                ? root.value().im().sign() > 0
                : root.value().number().norm().subtract(Gaussian.ONE).sign() > 0;
    }

    private static Span pair(Root mu, Root mirror) {
        return new Span(
                new Eigenvalue(mu.value(), mirror.value(), mu.sizes()), Matrix.beside(mu.basis(), mirror.basis()));
    }
}
