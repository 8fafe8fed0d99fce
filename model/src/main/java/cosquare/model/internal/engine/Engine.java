package cosquare.model.internal.engine;

import cosquare.model.internal.form.Options;
import cosquare.model.internal.form.Options.Method;
import cosquare.model.internal.form.Source;
import cosquare.model.internal.trace.Decomposition;
import cosquare.model.internal.work.Refusal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Consumer;

/** From a matrix to its checked canonical form. Interrupting the thread cancels the work. */
public final class Engine {
    /** The largest order of the exact and the precise arithmetic. */
    public static final int LARGEST_CERTIFIED = 64;

    private Engine() {}

    /** Throws {@link Refusal} when there is no answer to give. {@code stage} hears what is being done. */
    public static Decomposition decompose(Source source, Options options, Consumer<String> stage) {
        Options chosen = options.withMethod(method(source, options));
        return chosen.method() == Method.FLOATING
                ? new FloatingRun(source, chosen, stage).decompose()
                : new CertifiedRun(source, chosen, stage).decompose();
    }

    public static Decomposition decompose(Source source, Options options) {
        return decompose(source, options, stage -> {});
    }

    /** The arithmetic that will be used. */
    public static Method method(Source source, Options options) {
        Method asked = options.method();
        boolean large = source.order() > LARGEST_CERTIFIED;
        if (asked == Method.FLOATING
                || (asked == Method.AUTOMATIC && (large || source.roundoff() > 0 || options.tolerance() > 0))) {
            return Method.FLOATING;
        }
        if (large) {
            throw new Refusal("The exact and precise arithmetics stop at the limit of order " + LARGEST_CERTIFIED
                    + ", and this matrix has order " + source.order() + ". Choose the floating arithmetic.");
        }
        boolean rational =
                source.evaluate(CertifiedRun.startingBits(source, options)).isRational();
        if (asked == Method.EXACT && !rational) {
            throw new Refusal(
                    "The exact arithmetic needs fractions, and an entry is irrational. Choose the precise arithmetic.");
        }
        return rational && asked != Method.PRECISE ? Method.EXACT : Method.PRECISE;
    }

    /**
     * A more degenerate form that lies within the last printed digit of the entries, if there is one: no further from A, in
     * the Frobenius norm, than half a unit in every part of every entry. Its options give it again.
     */
    public static Optional<Decomposition> nearby(Source source, Decomposition asTyped) {
        double tolerance = asTyped.options().tolerance() > 0 ? 0 : printoutTolerance(source);
        if (tolerance == 0) {
            return Optional.empty();
        }
        FloatingRun run = new FloatingRun(
                source, asTyped.options().withMethod(Method.FLOATING).withTolerance(tolerance), stage -> {});
        try {
            return Optional.of(run.decompose())
                    .filter(near -> degeneracy(near) > degeneracy(asTyped) && run.distanceOf(near) <= tolerance);
        } catch (Refusal nothingFits) {
            return Optional.empty();
        }
    }

    /** The tolerance that half a unit in the last printed digit amounts to; 0 if the entries do not look like a printout. */
    public static double printoutTolerance(Source source) {
        if (source.lastDigit() == 0 || source.order() > LARGEST_CERTIFIED) {
            return 0;
        }
        Scaled scaled = Scaled.of(source);
        double rounding =
                Math.scalb(source.lastDigit(), 2 * scaled.scaling().powers().get(0))
                        * source.order()
                        / Math.sqrt(2)
                        / scaled.moderate().norm();
        return rounding > 1e-14 && rounding < 0.01
                ? BigDecimal.valueOf(rounding)
                        .round(new MathContext(2, RoundingMode.DOWN))
                        .doubleValue()
                : 0;
    }

    /** Larger for a more special form: roughly the number of conditions that single out its structure. */
    public static int degeneracy(Decomposition answer) {
        return Structure.codimension(answer.blocks(), answer.spectrum(), answer.relation());
    }
}
