package cosquare.algebra.polynomial;

import cosquare.algebra.matrix.IntegerRow;
import cosquare.algebra.matrix.Lifting;
import cosquare.algebra.matrix.Prime;
import cosquare.algebra.number.Undecided;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Greatest common divisors and square-free factors. Nothing here needs a factorization into irreducibles. */
public final class Divisors {
    private Divisors() {}

    /** The monic gcd; the first polynomial is not zero. */
    public static Polynomial gcd(Polynomial first, Polynomial second) {
        if (first.isRational() && second.isRational() && !second.isZero()) {
            return modularGcd(first, second);
        }
        Polynomial a = first.monic();
        Polynomial b = second;
        while (!b.isZero()) {
            Polynomial divisor = b.monic();
            b = a.divide(divisor).remainder();
            a = divisor;
        }
        return a;
    }

    /** Residues bound the degree from above, and trial division proves the rest. */
    private static Polynomial modularGcd(Polynomial first, Polynomial second) {
        IntegerRow a = new IntegerRow(first.coefficients());
        IntegerRow b = new IntegerRow(second.coefficients());
        Lifting.Modular problem = (prime, i) -> {
            long[] x = a.residues(prime, i);
            if (x[x.length - 1] == 0) {
                return Lifting.Image.UNLUCKY;
            }
            long[] common = euclid(prime, x, trim(b.residues(prime, i)));
            return new Lifting.Image(List.of(common.length), common);
        };
        return new Lifting(problem, a.isReal() && b.isReal())
                .fractions((shape, values) -> Optional.of(new Polynomial(List.copyOf(values)))
                        .filter(g -> g.degree() == 0 || (first.isMultipleOf(g) && second.isMultipleOf(g))));
    }

    private static long[] euclid(Prime prime, long[] first, long[] second) {
        long[] a = first;
        long[] b = second;
        while (b.length > 0) {
            prime.scale(b, prime.inverse(b[b.length - 1]));
            for (int shift = a.length - b.length; shift >= 0; shift--) {
                long lead = a[shift + b.length - 1];
                for (int k = 0; k < b.length; k++) {
                    a[shift + k] = prime.reduce(a[shift + k] - lead * b[k]);
                }
            }
            long[] rest = trim(a);
            a = b;
            b = rest;
        }
        prime.scale(a, prime.inverse(a[a.length - 1]));
        return a;
    }

    private static long[] trim(long[] coefficients) {
        int length = coefficients.length;
        while (length > 0 && coefficients[length - 1] == 0) {
            length--;
        }
        return Arrays.copyOf(coefficients, length);
    }

    /** For each multiplicity that occurs, the monic product of t − z over the roots z that have it (Yun's algorithm). */
    public static Map<Integer, Polynomial> squareFree(Polynomial monic) {
        Map<Integer, Polynomial> factors = new LinkedHashMap<>();
        Polynomial repeated = gcd(monic, monic.derivative());
        if (repeated.degree() == 0 && monic.degree() > 0) {
            return Map.of(1, monic);
        }
        Polynomial rest = monic.quotient(repeated);
        Polynomial slope = monic.derivative().quotient(repeated);
        int counted = 0;
        for (int multiplicity = 1; rest.degree() > 0 && multiplicity <= monic.degree(); multiplicity++) {
            slope = slope.minus(rest.derivative());
            Polynomial factor = gcd(rest, slope);
            if (factor.degree() > 0) {
                factors.put(multiplicity, factor);
                counted += multiplicity * factor.degree();
            }
            rest = rest.quotient(factor);
            slope = slope.quotient(factor);
        }
        if (counted != monic.degree()) {
            throw new Undecided("the multiplicities do not add up");
        }
        return factors;
    }
}
