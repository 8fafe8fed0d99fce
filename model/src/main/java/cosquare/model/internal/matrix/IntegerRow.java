package cosquare.model.internal.matrix;

import cosquare.model.internal.number.Gaussian;
import cosquare.model.internal.number.Integers;
import cosquare.model.internal.number.Scalar;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Gaussian rationals over one denominator, so that sums of products need no gcd until the end. */
public final class IntegerRow {
    private final BigInteger[] re;
    private final BigInteger[] im;
    private final BigInteger denominator;

    public IntegerRow(List<? extends Scalar> rationals) {
        BigInteger common = BigInteger.ONE;
        for (Scalar entry : rationals) {
            common = Integers.lcm(common, ((Gaussian) entry).denominator());
        }
        denominator = common;
        re = new BigInteger[rationals.size()];
        im = new BigInteger[rationals.size()];
        for (int k = 0; k < re.length; k++) {
            Gaussian entry = (Gaussian) rationals.get(k);
            boolean same = entry.denominator().equals(common);
            BigInteger factor = same ? BigInteger.ONE : common.divide(entry.denominator());
            re[k] = same ? entry.realNumerator() : entry.realNumerator().multiply(factor);
            im[k] = same ? entry.imagNumerator() : entry.imagNumerator().multiply(factor);
        }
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
        return Arrays.stream(im).allMatch(part -> part.signum() == 0);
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
        BigInteger below = denominator.multiply(other.denominator);
if (start.isZero() || (real.signum() == 0 && imag.signum() == 0)) {
return start.isZero() ? Gaussian.of(real, imag, below) : start;
}
BigInteger common = Integers.gcd(below, start.denominator());
BigInteger mine = start.denominator().divide(common);
BigInteger its = below.divide(common);
return Gaussian.of(real.multiply(mine).add(start.realNumerator().multiply(its)), imag.multiply(mine).add(start.imagNumerator().multiply(its)), below.multiply(mine));
    }
}
