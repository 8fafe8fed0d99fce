package cosquare.solve.engine;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Surd;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The precision at which a pivot that may be zero is zero.
 *
 * <p>Clear each row of its denominators, and let H be the product of the rows' lengths, with every root taken at its
 * largest. A minor is then an algebraic integer whose conjugates are at most H. If it is not zero, their product is at least
 * 1, so in a field of degree d over Q(i) it is at least H^(1 − d). A pivot is a quotient of two minors, and elimination may
 * magnify errors by another H. For π, exponentials and nested roots no such bound is at hand, and {@link #ASSUMED_DEGREE}
 * stands in for it.
 */
final class PivotBound {
    private static final int ASSUMED_DEGREE = 4;

    /** Beyond these an attempt takes minutes: a number of bits, and its product with the number of entries. */
    private static final double MOST_BITS = 1 << 18;

    private static final double MOST_WORK = 1 << 25;

    private PivotBound() {}

    /** Empty if that precision is out of reach. {@code entries} are as the source gave them. */
    static OptionalInt bits(Matrix entries, int spanBits) {
        int n = entries.rows();
        double height = n * Math.log(n) / Math.log(2);
        double degree = ASSUMED_DEGREE;
        if (entries.isInField()) {
            for (int r = 0; r < n; r++) {
                height += height(entries.block(r, r + 1, 0, n).entries());
            }
            degree = degree(entries);
        } else {
            height += (double) n * spanBits;
        }
        double bits = (degree + 1) * height;
        return bits > MOST_BITS || bits * n * n > MOST_WORK ? OptionalInt.empty() : OptionalInt.of((int) bits);
    }

    private static double height(List<Scalar> row) {
        if (row.stream().allMatch(Scalar::isZero)) {
            return 0;
        }
        Gaussian clearing = Surd.clearing(row);
        return row.stream()
                .map(Surd::terms)
                .mapToDouble(terms -> terms.size()
                        - 1
                        + terms.stream()
                                .mapToDouble(term ->
                                        term.coefficient().multiply(clearing).log2Abs()
                                                + term.radicand().log2Abs() / 2)
                                .max()
                                .orElse(1))
                .max()
                .orElse(0);
    }

    /** Each root, and its conjugate, doubles the degree unless it is a product of earlier ones. */
    private static double degree(Matrix entries) {
        List<Gaussian> products = new ArrayList<>(List.of(Gaussian.ONE));
        List<Gaussian> radicands = entries.entries().stream()
                .flatMap(entry -> Surd.terms(entry).stream())
                .flatMap(term -> Stream.of(term.radicand(), term.radicand().conjugate()))
                .distinct()
                .toList();
        for (Gaussian radicand : radicands) {
            if (products.stream()
                    .noneMatch(product -> product.multiply(radicand).sqrt(64) instanceof Gaussian)) {
                if (products.size() > 256) {
                    return Double.POSITIVE_INFINITY;
                }
                List.copyOf(products).forEach(product -> products.add(product.multiply(radicand)));
            }
        }
        return products.size();
    }
}
