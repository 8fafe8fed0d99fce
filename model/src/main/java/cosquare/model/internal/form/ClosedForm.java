package cosquare.model.internal.form;

import cosquare.model.internal.number.Gaussian;
import java.math.BigInteger;

/** A short exact way to write a number that is held as a ball. */
public sealed interface ClosedForm {
    /** e^{iπ · numerator / denominator}, in lowest terms, with the angle in [0, 2π). */
    record Turn(int numerator, int denominator) implements ClosedForm {
        public static Turn of(int numerator, int denominator) {
            int reduced = Math.floorMod(numerator, 2 * denominator);
            int common = BigInteger.valueOf(reduced)
                    .gcd(BigInteger.valueOf(denominator))
                    .intValue();
            return new Turn(reduced / common, denominator / common);
        }
    }

    /** base + factor · √radicand, with the principal root of a Gaussian integer. */
    record Surd(Gaussian base, Gaussian factor, Gaussian radicand) implements ClosedForm {}
}
