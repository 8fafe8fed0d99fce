package cosquare.input.entry;

import ch.obermuhlner.math.big.BigDecimalMath;
import cosquare.algebra.number.Ball;
import cosquare.algebra.number.Bound;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.work.Cancel;
import java.math.MathContext;

/** π, exp and log as balls. The series run in ball arithmetic, so only their tails need a bound of their own. */
final class Elementary {
    static final String TOO_WIDE = "its value cannot be computed accurately";

    private Elementary() {}

    static Ball pi(int bits) {
        int digits = bits / 3 + 10;
        return Gaussian.of(BigDecimalMath.pi(new MathContext(digits)))
                .toBall(bits)
                .widen(Bound.powerOfTwo(-bits));
    }

    /** exp(z) = exp(z / 2ᵏ)^(2ᵏ), where z / 2ᵏ is small enough for a short Taylor series. */
    static Ball exp(Ball z, int bits) {
        if (z.radius().log2() > -2) {
            throw new Undecided(TOO_WIDE);
        }
        if (Math.abs(z.real()) > 3 * Limits.EXPONENT) {
            throw Limits.magnitude();
        }
        int halvings = (int) Math.max(0, z.upperBound().log2() + Math.sqrt(bits));
        int precision = bits + halvings + 16;
        Ball small = z.timesPowerOfTwo(-halvings);
        Ball term = Gaussian.ONE.toBall(precision);
        Ball sum = term;
        for (int k = 1; term.upperBound().log2() > -precision; k++) {
            term = term.multiply(small).multiply(Gaussian.of(1, 0, k).toBall(precision));
            sum = sum.add(term);
        }
        // Each further term is less than half the one before.
        sum = sum.widen(term.upperBound());
        for (int k = 0; k < halvings; k++) {
            Cancel.check();
            sum = sum.multiply(sum);
        }
        return sum;
    }

    /** The principal logarithm. A ball that meets the negative real axis is taken to lie on it, with argument π. */
    static Ball log(Ball z, int bits) {
        if (z.mayBeZero()) {
            throw new Undecided("the logarithm of zero is not defined");
        }
        double angle = z.argument();
        if (Math.abs(angle) > 3) {
            angle = z.im().mayBeZero() ? Math.abs(angle) : Math.copySign(angle, z.im().sign());
        }
        Ball guess = new Rounded(z.log2Abs() * Math.log(2), angle).toBall(64);
        for (int sure = 30; ; sure *= 2) {
            // log z = guess + log(1 + d), and log(1 + d) is within |d|² of d when |d| ≤ ½.
            int precision = Math.min(bits, 2 * sure) + 32;
            guess = guess.centre(precision);
            Scalar product = z.multiply(exp(guess.negate(), precision));
            Ball d = product.subtract(Gaussian.ONE).toBall(precision);
            if (d.upperBound().log2() > -1) {
                throw new Undecided(TOO_WIDE);
            }
            guess = guess.add(d).widen(d.upperBound().multiply(d.upperBound()));
            if (2 * sure >= bits) {
                return guess;
            }
        }
    }
}
