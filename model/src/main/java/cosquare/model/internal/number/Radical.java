package cosquare.model.internal.number;

import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * factor · ⁴√radicand, where the radicand is a positive integer and no fourth power. A unit λ with λ² in Q(i) needs a
 * square root, and scaling a block to λΔ needs the root of that root.
 */
public record Radical(Gaussian factor, BigInteger radicand) implements Scalar {
    /** The precision of a sum or root that leaves this kind of number when no precision was named. */
    private static final int FALLBACK_BITS = 256;

    private static final int[] SMALL_PRIMES = IntStream.range(2, 200)
            .filter(n -> IntStream.range(2, n).noneMatch(k -> n % k == 0))
            .toArray();

    /** The real fourth root of a nonnegative rational. */
    public static Scalar fourthRoot(Gaussian x) {
        if (x.isZero()) {
            return x;
        }
        return product(
                of(Gaussian.ONE, x.realNumerator()),
                of(Gaussian.ONE, x.denominator()).inverse());
    }

    private static Scalar of(Gaussian factor, BigInteger radicand) {
        BigInteger outside = BigInteger.ONE;
        BigInteger inside = BigInteger.ONE;
        BigInteger rest = radicand;
        for (int prime : SMALL_PRIMES) {
            BigInteger p = BigInteger.valueOf(prime);
            int count = 0;
            while (rest.compareTo(p) >= 0 && rest.mod(p).signum() == 0) {
                rest = rest.divide(p);
                count++;
            }
            if (count > 0) {
                outside = outside.multiply(p.pow(count / 4));
                inside = inside.multiply(p.pow(count % 4));
            }
        }
        Optional<BigInteger> root = exactFourthRoot(rest);
        Gaussian scaled = factor.multiply(Gaussian.of(outside.multiply(root.orElse(BigInteger.ONE))));
        return reduced(scaled, root.isPresent() ? inside : inside.multiply(rest));
    }

    private static Scalar reduced(Gaussian factor, BigInteger radicand) {
        return factor.isZero() || radicand.equals(BigInteger.ONE) ? factor : new Radical(factor, radicand);
    }

    private static Optional<BigInteger> exactFourthRoot(BigInteger x) {
        return Integers.exactSqrt(x).flatMap(Integers::exactSqrt);
    }

    private static Gaussian factorOf(Scalar exact) {
        return exact instanceof Radical radical ? radical.factor : (Gaussian) exact;
    }

    private static BigInteger radicandOf(Scalar exact) {
        return exact instanceof Radical radical ? radical.radicand : BigInteger.ONE;
    }

    static Scalar product(Scalar x, Scalar y) {
        Gaussian factor = factorOf(x).multiply(factorOf(y));
        BigInteger radicand = radicandOf(x).multiply(radicandOf(y));
        return x instanceof Radical && y instanceof Radical ? of(factor, radicand) : reduced(factor, radicand);
    }

    /** Exact when the two roots are rational multiples of each other, and otherwise a ball. */
    static Scalar sum(Scalar x, Scalar y) {
        BigInteger r = radicandOf(x);
        BigInteger s = radicandOf(y);
        Optional<BigInteger> root = r.equals(s) ? Optional.of(r) : exactFourthRoot(s.multiply(r.pow(3)));
        if (root.isEmpty()) {
            return x.toBall(FALLBACK_BITS).add(y.toBall(FALLBACK_BITS));
        }
        return reduced(factorOf(x).add(factorOf(y).multiply(Gaussian.of(root.get(), BigInteger.ZERO, r))), r);
    }

    /** The number under a square root, when the radicand is a perfect square. */
    public Optional<BigInteger> underSquareRoot() {
        return Integers.exactSqrt(radicand);
    }

    @Override
    public Scalar negate() {
        return new Radical(factor.negate(), radicand);
    }

    @Override
    public Scalar conjugate() {
        return new Radical(factor.conjugate(), radicand);
    }

    @Override
    public Scalar inverse() {
        return underSquareRoot()
                .<Scalar>map(
                        root -> new Radical(factor.multiply(Gaussian.of(root)).inverse(), radicand))
                .orElseGet(() -> of(factor.multiply(Gaussian.of(radicand)).inverse(), radicand.pow(3)));
    }

    @Override
    public Scalar re() {
        return reduced(factor.re(), radicand);
    }

    @Override
    public Scalar im() {
        return reduced(factor.im(), radicand);
    }

    @Override
    public double real() {
        return re().toBall(64).real();
    }

    @Override
    public double imag() {
        return im().toBall(64).real();
    }

    @Override
    public double log2Abs() {
        return factor.log2Abs() + Gaussian.of(radicand).log2Abs() / 4;
    }

    @Override
    public boolean isZero() {
        return false;
    }

    @Override
    public int sign() {
        return factor.sign();
    }

    @Override
    public Ball toBall(int bits) {
        return factor.toBall(bits)
                .multiply(Gaussian.of(radicand).toBall(bits).sqrt(bits).sqrt(bits));
    }

    @Override
    public Scalar timesPowerOfTwo(int power) {
        return new Radical(factor.timesPowerOfTwo(power), radicand);
    }

    @Override
    public Scalar sqrt(int bits) {
        Scalar root = underSquareRoot()
                .map(square -> of(Gaussian.ONE, square))
                .orElseGet(
                        () -> new Radical(Gaussian.ONE, radicand).toBall(bits).sqrt(bits));
        return factor.sqrt(bits).multiply(root);
    }
}
