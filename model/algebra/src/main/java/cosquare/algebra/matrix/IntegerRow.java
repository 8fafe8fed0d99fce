package cosquare.algebra.matrix;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Integers;
import cosquare.algebra.number.Scalar;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gaussian rationals over one denominator, so that sums of products need no gcd until the end. */
public final class IntegerRow {
    private final BigInteger[] re;
    private final BigInteger[] im;
    private final BigInteger denominator;

    /** The bits of the longest numerator. */
    private final int length;

    public IntegerRow(List<? extends Scalar> rationals) {
        BigInteger common = BigInteger.ONE;
        for (Scalar entry : rationals) {
            common = Integers.lcm(common, ((Gaussian) entry).denominator());
        }
        denominator = common;
        re = new BigInteger[rationals.size()];
        im = new BigInteger[rationals.size()];
        int longest = 0;
        for (int k = 0; k < re.length; k++) {
            Gaussian entry = (Gaussian) rationals.get(k);
            boolean same = entry.denominator().equals(common);
            BigInteger factor = same ? BigInteger.ONE : common.divide(entry.denominator());
            re[k] = same ? entry.realNumerator() : entry.realNumerator().multiply(factor);
            im[k] = same ? entry.imagNumerator() : entry.imagNumerator().multiply(factor);
            longest = Math.max(longest, Math.max(re[k].bitLength(), im[k].bitLength()));
        }
        length = longest;
    }

    /** Each row of a matrix of Gaussian rationals. */
    public static List<IntegerRow> of(Matrix rational) {
        List<IntegerRow> rows = new ArrayList<>();
        for (int r = 0; r < rational.rows(); r++) {
            rows.add(new IntegerRow(Arrays.asList(((ScalarMatrix) rational).row(r))));
        }
        return rows;
    }

    /** {@link #residues(Prime, long)} of each row. */
    public static long[][] residues(List<IntegerRow> rows, Prime prime, long i) {
        long[][] residues = new long[rows.size()][];
        for (int r = 0; r < residues.length; r++) {
            residues[r] = rows.get(r).residues(prime, i);
        }
        return residues;
    }

    public BigInteger denominator() {
        return denominator;
    }

    /** The numerators modulo a prime, with i read as the given square root of −1. */
    public long[] residues(Prime prime, long i) {
        long[] residues = new long[re.length];
        for (int k = 0; k < re.length; k++) {
            residues[k] = prime.reduce(prime.reduce(re[k]) + i * prime.reduce(im[k]));
        }
        return residues;
    }

    public boolean isReal() {
        for (BigInteger part : im) {
            if (part.signum() != 0) {
                return false;
            }
        }
        return true;
    }

    /** At least log₂ of the sum of the numerators' moduli. */
    public double log2Sum() {
        BigInteger sum = BigInteger.ONE;
        for (int k = 0; k < re.length; k++) {
            sum = sum.add(re[k].abs()).add(im[k].abs());
        }
        return sum.bitLength();
    }

    /** start + Σ thisₖ · otherₖ, reduced once. */
    Gaussian dot(IntegerRow other, Gaussian start) {
        boolean fitsLong = length + other.length + Integer.SIZE - Integer.numberOfLeadingZeros(re.length) < 62;
        Gaussian sum = fitsLong ? shortDot(other) : longDot(other);
        if (sum.isZero()) {
            return start;
        }
        BigInteger real = sum.realNumerator();
        BigInteger imag = sum.imagNumerator();

        BigInteger below = denominator.multiply(other.denominator);
        if (start.isZero()) {
            return Gaussian.of(real, imag, below);
        }

        BigInteger common = Integers.gcd(below, start.denominator());
        BigInteger mine = start.denominator().divide(common);
        BigInteger its = below.divide(common);
        return Gaussian.of(
                real.multiply(mine).add(start.realNumerator().multiply(its)),
                imag.multiply(mine).add(start.imagNumerator().multiply(its)),
                below.multiply(mine));
    }

    private Gaussian shortDot(IntegerRow other) {
        long real = 0;
        long imag = 0;
        for (int k = 0; k < re.length; k++) {
            long a = re[k].longValue();
            long b = im[k].longValue();
            long c = other.re[k].longValue();
            long d = other.im[k].longValue();
            real += a * c - b * d;
            imag += a * d + b * c;
        }
        return Gaussian.of(real, imag);
    }

    private Gaussian longDot(IntegerRow other) {
        BigInteger real = BigInteger.ZERO;
        BigInteger imag = BigInteger.ZERO;
        for (int k = 0; k < re.length; k++) {
            if (re[k].signum() != 0) {
                real = real.add(re[k].multiply(other.re[k]));
                imag = imag.add(re[k].multiply(other.im[k]));
            }
            if (im[k].signum() != 0) {
                real = real.subtract(im[k].multiply(other.im[k]));
                imag = imag.add(im[k].multiply(other.re[k]));
            }
        }
        return Gaussian.of(real, imag);
    }
}
