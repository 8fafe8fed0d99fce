package cosquare.analysis.theory;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.work.Refusal;
import cosquare.solve.certified.Precision;
import cosquare.solve.engine.Certificate;
import cosquare.solve.form.Diagnostics;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Decomposition;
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

    /** Throws {@link Undecided} unless a transform takes the form's matrix to a target, by the standard of its arithmetic. */
    static void check(Decomposition form, Matrix transform, Matrix target, Relation relation, int bits) {
        Matrix a = form.matrix();
        Diagnostics floating = form.diagnostics();
        if (floating == null) {
            Certificate.check(a, Basis.of(transform), target, relation, bits);
            Certificate.requireDigits(transform, bits);
            return;
        }
        double miss = a.congruence(transform, relation).minus(target).log2Max();
        if (Math.pow(2, miss - a.log2Max() - 2 * transform.log2Max()) > 1e3 * a.rows() * floating.tolerance()) {
            throw new Undecided("the transform misses its target");
        }
    }
}
