package cosquare.algebra.matrix;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Refusal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Recovers Gaussian rationals from their residues modulo many primes. The cost follows the length of the answer, where
 * elimination over the fractions would swell.
 */
public final class Lifting {
    /** About six million bits. */
    private static final int MOST_PRIMES = 200_000;

    /**
     * The answer modulo one prime.
     *
     * @param shape what must agree between primes, such as the pivot columns. An unlucky prime gives a shape that is
     *     lexicographically greater than the true one.
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Image(List<Integer> shape, long[] values) {
        /** From a prime that tells nothing. */
        public static final Image UNLUCKY = new Image(List.of(Integer.MAX_VALUE, 0), new long[0]);
    }

    /** A computation modulo a prime, with i read as the given root of −1. */
    @FunctionalInterface
    public interface Modular {
        Image solve(Prime prime, long i);
    }

    private final Modular problem;
    private final boolean real;
    private List<Integer> shape = List.of(Integer.MAX_VALUE);
    private BigInteger[] parts = new BigInteger[0];
    private BigInteger modulus = BigInteger.ONE;
    private int used;

    /** A real problem needs only one of the two roots of −1. */
    public Lifting(Modular problem, boolean real) {
        this.problem = problem;
        this.real = real;
    }

    /** The first reconstruction that {@code verify}, given the shape and the values, turns into an answer. */
    public <T> T fractions(BiFunction<List<Integer>, List<Gaussian>, Optional<T>> verify) {
        for (int bits = 30; ; bits += bits / 2 + 30) {
            extendTo(bits);
            Optional<T> answer = reconstruct().flatMap(values -> verify.apply(shape, values));
            if (answer.isPresent()) {
                return answer.get();
            }
        }
    }

    /** An answer of Gaussian integers whose parts are known to have fewer than this many bits. */
    public List<Gaussian> integers(int bits) {
        extendTo(bits + 2);
        List<Gaussian> values = new ArrayList<>();
        for (int k = 0; k < parts.length; k += 2) {
            values.add(Gaussian.of(balanced(parts[k]), balanced(parts[k + 1])));
        }
        return values;
    }

    private void extendTo(int bits) {
        while (modulus.bitLength() <= bits) {
            Cancel.check();
            if (used == MOST_PRIMES) {
                throw new Refusal("The exact numbers grow past the limit of about two million digits."
                        + " Choose the floating arithmetic for this matrix.");
            }
            Prime prime = Prime.number(used++);
            Image first = problem.solve(prime, prime.i());
            Image second = real ? first : problem.solve(prime, prime.p() - prime.i());
            if (first.shape.equals(second.shape)) {
                absorb(prime, first, second);
            }
        }
    }

    private void absorb(Prime prime, Image first, Image second) {
        int order = Arrays.compare(first.shape.toArray(Integer[]::new), shape.toArray(Integer[]::new));
        if (order > 0) {
            return;
        }
        if (order < 0) {
            shape = first.shape;
            modulus = BigInteger.ONE;
            parts = new BigInteger[2 * first.values.length];
            Arrays.fill(parts, BigInteger.ZERO);
        }
        long half = (prime.p() + 1) / 2;
        long halfOverI = prime.reduce(-prime.i() * half);
        long weight = prime.inverse(prime.reduce(modulus));
        for (int k = 0; k < parts.length; k++) {
            long x = first.values[k / 2];
            long y = second.values[k / 2];
            long residue = prime.reduce(k % 2 == 0 ? (x + y) * half : (x - y) * halfOverI);
            long digit = prime.reduce((residue - prime.reduce(parts[k])) * weight);
            parts[k] = parts[k].add(modulus.multiply(BigInteger.valueOf(digit)));
        }
        modulus = modulus.multiply(BigInteger.valueOf(prime.p()));
    }

    private BigInteger balanced(BigInteger residue) {
        return residue.compareTo(modulus.shiftRight(1)) > 0 ? residue.subtract(modulus) : residue;
    }

    /** The values share most of their denominator, so few of them need Euclid's algorithm. */
    private Optional<List<Gaussian>> reconstruct() {
        int limit = modulus.bitLength() / 2 - 3;
        BigInteger denominator = BigInteger.ONE;
        BigInteger[] numerators = new BigInteger[parts.length];
        BigInteger[] denominators = new BigInteger[parts.length];
        for (int k = 0; k < parts.length; k++) {
            BigInteger previous = modulus;
            BigInteger remainder = balanced(parts[k].multiply(denominator).mod(modulus));
            BigInteger previousFactor = BigInteger.ZERO;
            BigInteger factor = BigInteger.ONE;
            while (remainder.bitLength() > limit) {
                Cancel.check();
                BigInteger[] division = previous.divideAndRemainder(remainder);
                BigInteger nextFactor = previousFactor.subtract(division[0].multiply(factor));
                previous = remainder;
                remainder = division[1];
                previousFactor = factor;
                factor = nextFactor;
            }
            denominator = denominator.multiply(factor);
            if (denominator.bitLength() > limit) {
                return Optional.empty();
            }
            numerators[k] = remainder;
            denominators[k] = denominator;
        }
        List<Gaussian> values = new ArrayList<>();
        for (int k = 0; k < parts.length; k += 2) {
            BigInteger re = numerators[k].multiply(denominators[k + 1].divide(denominators[k]));
            values.add(Gaussian.of(re, numerators[k + 1], denominators[k + 1]));
        }
        return Optional.of(values);
    }
}
