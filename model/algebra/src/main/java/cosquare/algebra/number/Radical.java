package cosquare.algebra.number;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A nonzero factor over the square or fourth root of a positive radicand, where both are Gaussian rationals or surds and
 * the root is not known to be one. A unit λ is (1 + λ²) / |1 + λ²|, and scaling a block to λΔ needs the root of that
 * modulus.
 */
public final class Radical implements Scalar {
    private static final int GUARD_BITS = 16;

    private final Scalar factor;
    private final Scalar radicand;
    private final int index;
    private final int bits;

    private Radical(Scalar factor, Scalar radicand, int index, int bits) {
        this.factor = factor;
        this.radicand = radicand;
        this.index = index;
        this.bits = bits;
    }

    public Scalar factor() {
        return factor;
    }

    /** Its coefficients are integers. */
    public Scalar radicand() {
        return radicand;
    }

    /** 2 or 4. */
    public int index() {
        return index;
    }

    /** 1 over the root of a positive number, as the simplest kind that holds it. */
    private static Scalar inverseRoot(Scalar positive, int index, int bits) {
        if (!positive.isInField()) {
            return enclosedRoot(positive, index, bits).inverse();
        }
        Scalar root = Surd.denested(positive, bits).orElse(null);
        if (index == 2 && root != null) {
            return root.inverse();
        }
        if (index == 2 && isOneRealRoot(positive)) {
            return inverseRoot(positive.multiply(positive), 4, bits);
        }
        if (root != null && !isOneRealRoot(root)) {
            return inverseRoot(root, 2, bits);
        }
        Gaussian content = Surd.clearing(List.of(positive)).inverse();
        BigInteger below = content.denominator();
        Gaussian outside = Gaussian.of(
                Integers.rootOfPowerFactor(content.realNumerator(), index),
                BigInteger.ZERO,
                below.divide(Integers.rootOfPowerFactor(below.pow(index - 1), index)));
        return new Radical(outside.inverse(), positive.divide(outside.pow(index)), index, bits);
    }

    private static boolean isOneRealRoot(Scalar number) {
        return number instanceof Surd
                && Surd.terms(number).size() == 1
                && Surd.terms(number).get(0).radicand().isReal();
    }

    private static Ball enclosedRoot(Scalar positive, int index, int bits) {
        Ball root = positive.toBall(bits).re().sqrt(bits);
        return index == 2 ? root : root.sqrt(bits);
    }

    /** Another factor over the same root. */
    private Scalar withFactor(Scalar other) {
        int precision = Math.max(bits, other.bits());
        if (other.isZero() || !other.isInField()) {
            return other.multiply(enclosedRoot(radicand, index, precision).inverse());
        }
        if (radicand instanceof Gaussian && isOneRealRoot(other)) {
            // √2 / ∜3 is one root.
            Surd.Term term = Surd.terms(other).get(0);
            return inverseRoot(radicand.divide(term.radicand().pow(2)), index, precision)
                    .multiply(term.coefficient());
        }
        return new Radical(other, radicand, index, precision);
    }

    /** The radicand that gives the same root at this index. */
    private Scalar radicandAt(int common) {
        return common == index ? radicand : radicand.multiply(radicand);
    }

    private boolean hasRootOf(Radical other) {
        return index == other.index && radicand.equals(other.radicand);
    }

    /** Of two exact numbers, one of which is a radical. */
    static Scalar product(Scalar x, Scalar y) {
        if (!(x instanceof Radical a)) {
            return product(y, x);
        }
        if (!(y instanceof Radical b)) {
            return a.withFactor(a.factor.multiply(y));
        }
        int bits = Math.max(a.bits, b.bits);
        int index = Math.max(a.index, b.index);
        Scalar roots;
        if (a.hasRootOf(b)) {
            roots = index == 2 ? a.radicand.inverse() : inverseRoot(a.radicand, 2, bits);
        } else {
            roots = inverseRoot(a.radicandAt(index).multiply(b.radicandAt(index)), index, bits);
        }
        return roots.multiply(a.factor.multiply(b.factor));
    }

    /** Exact when the quotient of the two roots is a Gaussian rational or a surd, and otherwise a ball. */
    static Scalar sum(Scalar x, Scalar y) {
        int bits = Math.max(x.bits(), y.bits());
        if (x instanceof Radical a && y instanceof Radical b) {
            if (a.radicand.bitLength() > b.radicand.bitLength()) {
                return sum(b, a);
            }
            int index = Math.max(a.index, b.index);
            Scalar quotient = a.hasRootOf(b)
                    ? Gaussian.ONE
                    : inverseRoot(b.radicandAt(index).divide(a.radicandAt(index)), index, bits);
            if (quotient.isInField()) {
                return a.withFactor(a.factor.add(b.factor.multiply(quotient)));
            }
        }
        return x.toBall(bits).add(y.toBall(bits));
    }

    /** The principal square root of a surd or a radical. */
    static Scalar root(Scalar z, int bits) {
        if (z.sign() < 0) {
            return root(z.negate(), bits).multiply(z.im().sign() < 0 ? Gaussian.I.negate() : Gaussian.I);
        }
        boolean real = z.im().isZero();
        if (z instanceof Radical radical) {
            return real && radical.index == 2
                    ? inverseRoot(radical.radicand.divide(radical.factor.pow(2)), 4, bits)
                    : z.toBall(bits).sqrt(bits);
        }
        if (real) {
            return inverseRoot(z.inverse(), 2, bits);
        }
        // z + |z| bisects the angle of z.
        Scalar bisector = z.add(z.norm().sqrt(bits));
        return bisector.isInField()
                ? bisector.multiply(inverseRoot(bisector.re().timesPowerOfTwo(1), 2, bits))
                : z.toBall(bits).sqrt(bits);
    }

    @Override
    public Scalar negate() {
        return new Radical(factor.negate(), radicand, index, bits);
    }

    @Override
    public Scalar conjugate() {
        return new Radical(factor.conjugate(), radicand, index, bits);
    }

    @Override
    public Scalar inverse() {
        return inverseRoot(radicand.inverse(), index, bits).divide(factor);
    }

    @Override
    public Scalar re() {
        return withFactor(factor.re());
    }

    @Override
    public Scalar im() {
        return withFactor(factor.im());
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
        return factor.log2Abs() - radicand.log2Abs() / index;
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
    public Ball toBall(int wanted) {
        int precision = wanted + GUARD_BITS;
        return factor.toBall(precision)
                .multiply(enclosedRoot(radicand, index, precision).inverse())
                .withPrecision(wanted);
    }

    @Override
    public Scalar timesPowerOfTwo(int power) {
        return new Radical(factor.timesPowerOfTwo(power), radicand, index, bits);
    }

    @Override
    public Scalar sqrt(int precision) {
        return root(this, Math.max(bits, precision));
    }

    @Override
    public int bits() {
        return bits;
    }

    @Override
    public int bitLength() {
        return factor.bitLength() + radicand.bitLength();
    }

    /** Whether the two are seen to have the same value. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Radical radical && subtract(radical).isZero();
    }

    /** One value can have many factors and radicands. */
    @Override
    public int hashCode() {
        return sign();
    }

    /** As one would type it: 1/3^(1/4), (1+i)/sqrt(2+sqrt(2)). */
    @Override
    public String toString() {
        return bracketed(factor) + "/" + (index == 2 ? "sqrt(" + radicand + ")" : bracketed(radicand) + "^(1/4)");
    }

    private static String bracketed(Scalar number) {
        String text = number.toString();
        return text.matches("-?\\w+") ? text : "(" + text + ")";
    }
}
