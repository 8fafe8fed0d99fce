package cosquare.algebra.matrix;

import cosquare.algebra.work.Cancel;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Arithmetic modulo a 31-bit prime p ≡ 1 (mod 4), in which {@code i} is a square root of −1. */
public record Prime(long p, long i) {
    private static final List<Prime> FOUND = new ArrayList<>();

    /** The primes in descending order from 2³¹. */
    public static synchronized Prime number(int index) {
        long candidate = FOUND.isEmpty() ? (1L << 31) + 1 : FOUND.get(FOUND.size() - 1).p;
        while (FOUND.size() <= index) {
            candidate -= 4;
            Prime field = new Prime(candidate, 0);
            if (field.isPrime()) {
                long base = 2;
                while (field.power(base, (candidate - 1) / 2) == 1) {
                    base++;
                }
                FOUND.add(new Prime(candidate, field.power(base, (candidate - 1) / 4)));
            }
        }
        return FOUND.get(index);
    }

    /** The strong test to the bases 2, 7 and 61 is exact below 2³². */
    private boolean isPrime() {
        int twos = Long.numberOfTrailingZeros(p - 1);
        for (long base : new long[] {2, 7, 61}) {
            long x = power(base, (p - 1) >> twos);
            boolean passes = x == 1;
            for (int k = 0; k < twos && !passes; k++) {
                passes = x == p - 1;
                x = x * x % p;
            }
            if (!passes) {
                return false;
            }
        }
        return true;
    }

    public long reduce(long x) {
        return Math.floorMod(x, p);
    }

    public long reduce(BigInteger x) {
        return x.bitLength() < 64
                ? reduce(x.longValue())
                : x.mod(BigInteger.valueOf(p)).longValue();
    }

    public long inverse(long x) {
        return power(x, p - 2);
    }

    private long power(long base, long exponent) {
        long result = 1;
        long square = base;
        for (long rest = exponent; rest > 0; rest >>= 1) {
            if ((rest & 1) == 1) {
                result = result * square % p;
            }
            square = square * square % p;
        }
        return result;
    }

    /** target −= factor · source, from the given index on. */
    public void subtract(long[] target, long factor, long[] source, int from) {
        if (factor != 0) {
            long negated = p - factor;
            for (int k = from; k < source.length; k++) {
                target[k] = (target[k] + negated * source[k]) % p;
            }
        }
    }

    public void scale(long[] row, long factor) {
        for (int k = 0; k < row.length; k++) {
            row[k] = row[k] * factor % p;
        }
    }

    /** The columns of the pivots, and the determinant of those columns when every row has one. */
    public record Elimination(List<Integer> pivots, long determinant) {}

    /** Brings the rows to reduced echelon form in place. */
    public Elimination eliminate(long[][] rows) {
        long determinant = 1;
        List<Integer> pivots = new ArrayList<>();
        for (int column = 0; pivots.size() < rows.length && column < rows[0].length; column++) {
            Cancel.check();
            int top = pivots.size();
            int found = top;
            while (found < rows.length && rows[found][column] == 0) {
                found++;
            }
            if (found == rows.length) {
                continue;
            }
            long[] pivot = rows[found];
            rows[found] = rows[top];
            rows[top] = pivot;
            determinant = reduce((found == top ? determinant : -determinant) * pivot[column]);
            scale(pivot, inverse(pivot[column]));
            for (int r = 0; r < rows.length; r++) {
                if (r != top) {
                    subtract(rows[r], rows[r][column], pivot, column);
                }
            }
            pivots.add(column);
        }
        return new Elimination(pivots, determinant);
    }
}
