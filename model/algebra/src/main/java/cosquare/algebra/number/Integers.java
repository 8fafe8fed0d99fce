package cosquare.algebra.number;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@link BigInteger} lacks, or does slowly. */
public final class Integers {
    private static final List<BigInteger> SMALL_PRIMES = IntStream.range(2, 2048)
            .filter(Integers::isPrime)
            .mapToObj(BigInteger::valueOf)
            .toList();
    private static final BigInteger PRIMORIAL = SMALL_PRIMES.stream().reduce(BigInteger.ONE, BigInteger::multiply);

    private static final List<BigInteger> POWERS_OF_TEN =
            Stream.iterate(BigInteger.ONE, BigInteger.TEN::multiply).limit(64).toList();

    private Integers() {}

    static BigInteger powerOfTen(int exponent) {
        return exponent < POWERS_OF_TEN.size() ? POWERS_OF_TEN.get(exponent) : BigInteger.TEN.pow(exponent);
    }

    private static boolean isPrime(int n) {
        for (int k = 2; k * k <= n; k++) {
            if (n % k == 0) {
                return false;
            }
        }
        return true;
    }

    /** Lehmer's algorithm: several times quicker than {@link BigInteger#gcd} from a few words on. */
    public static BigInteger gcd(BigInteger first, BigInteger second) {
        if (first.equals(BigInteger.ONE) || second.equals(BigInteger.ONE)) {
            return BigInteger.ONE;
        }
        if (first.bitLength() <= 62 && second.bitLength() <= 62) {
            return BigInteger.valueOf(gcd(Math.abs(first.longValue()), Math.abs(second.longValue())));
        }
        BigInteger x = first.abs().max(second.abs());
        BigInteger y = first.abs().min(second.abs());

        while (y.bitLength() > 62) {
            int shift = x.bitLength() - 62;
            long u = x.shiftRight(shift).longValue();
            long v = y.shiftRight(shift).longValue();
            long a = 1;
            long b = 0;
            long c = 0;
            long d = 1;
            while (v + c != 0 && v + d != 0) {
                long q = (u + a) / (v + c);
                if (q != (u + b) / (v + d)) {
                    break;
                }
                long nextC = a - q * c;
                long nextD = b - q * d;
                long nextV = u - q * v;
                a = c;
                b = d;
                u = v;
                c = nextC;
                d = nextD;
                v = nextV;
            }
            BigInteger nextY = b == 0 ? x.mod(y) : combine(c, x, d, y);
            x = b == 0 ? y : combine(a, x, b, y);
            y = nextY;
        }
        return y.signum() == 0
                ? x
                : BigInteger.valueOf(gcd(y.longValue(), x.mod(y).longValue()));
    }

    private static long gcd(long first, long second) {
        long u = first;
        long v = second;
        while (v != 0) {
            long rest = u % v;
            u = v;
            v = rest;
        }
        return u;
    }

    private static BigInteger combine(long a, BigInteger x, long b, BigInteger y) {
        return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
    }

    public static BigInteger lcm(BigInteger x, BigInteger y) {
        return x.equals(y) || y.equals(BigInteger.ONE) ? x : x.multiply(y.divide(gcd(x, y)));
    }

    /** The integer part of the square root, by Newton steps that double the length. */
    public static BigInteger sqrt(BigInteger x) {
        if (x.bitLength() <= 52) {
            return BigInteger.valueOf((long) Math.sqrt(x.doubleValue()));
        }
        int half = x.bitLength() / 4 - 1;
        BigInteger root = sqrt(x.shiftRight(2 * half)).add(BigInteger.ONE).shiftLeft(half);
        root = root.add(x.divide(root)).shiftRight(1);
        while (root.multiply(root).compareTo(x) > 0) {
            root = root.subtract(BigInteger.ONE);
        }
        return root;
    }

    /** The integer nearest to a fraction with a positive denominator; a half goes away from zero. */
    static BigInteger nearest(BigInteger numerator, BigInteger denominator) {
        BigInteger size = numerator.abs().shiftLeft(1).add(denominator).divide(denominator.shiftLeft(1));
        return numerator.signum() < 0 ? size.negate() : size;
    }

    /**
     * A number whose square, or fourth power, divides a positive x. It takes in all small primes, and the rest of x if that
     * is such a power, so what is left is 1 or no such power.
     */
    static BigInteger rootOfPowerFactor(BigInteger x, int index) {
        BigInteger root = BigInteger.ONE;
        BigInteger rest = x;
        BigInteger primes = gcd(x, PRIMORIAL);
        for (int k = 0; !primes.equals(BigInteger.ONE); k++) {
            BigInteger p = SMALL_PRIMES.get(k);
            if (primes.mod(p).signum() == 0) {
                primes = primes.divide(p);
                int count = 0;
                while (rest.mod(p).signum() == 0) {
                    // Doubling the step keeps a power such as 10^10000 quick.
                    int step = 1;
                    while (rest.mod(p.pow(2 * step)).signum() == 0) {
                        step *= 2;
                    }
                    rest = rest.divide(p.pow(step));
                    count += step;
                }
                root = root.multiply(p.pow(count / index));
            }
        }
        Optional<BigInteger> large =
                index == 2 ? exactSqrt(rest) : exactSqrt(rest).flatMap(Integers::exactSqrt);
        return root.multiply(large.orElse(BigInteger.ONE));
    }

    /** The square root of a perfect square. */
    public static Optional<BigInteger> exactSqrt(BigInteger x) {
        BigInteger root = sqrt(x);
        return root.multiply(root).equals(x) ? Optional.of(root) : Optional.empty();
    }
}
