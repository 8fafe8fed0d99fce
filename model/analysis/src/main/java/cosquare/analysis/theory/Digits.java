package cosquare.analysis.theory;

import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.work.Refusal;
import cosquare.solve.certified.Precision;
import cosquare.solve.form.Options;
import java.util.function.Function;

/** Work on top of a canonical form loses digits, so it asks the engine for more until enough are left. */
final class Digits {
    private static final int SPARE_DIGITS = 12;
    private static final int GUARD_BITS = 24;

    private Digits() {}

    /** {@code work} throws {@link Undecided} to ask for more. */
    static <T> T untilSure(Options options, Function<Options, T> work) {
        for (int digits = options.digits() + SPARE_DIGITS; ; digits = Precision.doubled(4 * digits) / 4) {
            try {
                return work.apply(options.withDigits(digits));
            } catch (Undecided unsure) {
                if (options.method() == Options.Method.FLOATING) {
                    throw new Refusal("The transform is too ill-conditioned for floating point.");
                }
            }
        }
    }

    /** The bits that must be sure for the digits that were asked for. */
    static int sureBits(Options options) {
        return Decimals.bits(options.digits()) + GUARD_BITS;
    }
}
