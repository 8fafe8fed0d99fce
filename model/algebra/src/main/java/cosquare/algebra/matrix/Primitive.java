package cosquare.algebra.matrix;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Integers;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Surd;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Scales a vector as one would by hand. */
public final class Primitive {
    private Primitive() {}

    /**
     * The factor that makes a nonzero column of Gaussian rationals and surds shortest to write. Its coefficients become
     * Gaussian integers with no common divisor, the first with Re > 0 and Im ≥ 0. A column with surds is first divided by
     * one of its entries, if that shortens it.
     */
    public static Scalar factor(Matrix column) {
        Stream<Scalar> inverses = column.isRational()
                ? Stream.empty()
                : column.entries().stream().filter(entry -> !entry.isZero()).map(Scalar::inverse);
        return Stream.concat(Stream.of(Gaussian.ONE), inverses)
                .filter(start -> column.scaled(start).isInField())
                .map(start -> start.multiply(clearing(column.scaled(start).entries())))
                .min(Comparator.comparingInt(factor -> column.scaled(factor).entries().stream()
                        .mapToInt(Scalar::bitLength)
                        .sum()))
                .orElseThrow();
    }

    private static Gaussian clearing(List<Scalar> entries) {
        Gaussian rational = Surd.clearing(entries);
        List<Gaussian> integers = Surd.coefficients(entries).stream()
                .map(c -> c.multiply(rational))
                .toList();
        // A common divisor divides every norm, and their gcd is quick to find and mostly small.
        BigInteger norms = integers.stream().map(c -> c.norm().realNumerator()).reduce(BigInteger.ZERO, Integers::gcd);
        Gaussian common = integers.stream().reduce(Gaussian.of(norms), Gaussian::gcd);
        return rational.divide(common).multiply(integers.get(0).divide(common).turnToFirstQuadrant());
    }
}
