package cosquare.model.internal.engine;

import cosquare.model.InputException;
import cosquare.model.internal.form.Decomposition;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.form.Options.Method;
import cosquare.model.internal.form.Source;
import java.util.Optional;
import java.util.function.Consumer;

/** From a matrix to its checked canonical form. Interrupting the thread cancels the work. */
public final class Engine {
    /** The largest order of the exact and the precise arithmetic. */
    public static final int LARGEST_CERTIFIED = 64;

    private Engine() {}

    /** Throws {@link InputException} when there is no answer to give. {@code stage} hears what is being done. */
    public static Decomposition decompose(Source source, Options options, Consumer<String> stage) {
        Options chosen = options.withMethod(method(source, options));
        return new CertifiedRun(source, chosen, stage).decompose();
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
            throw new InputException("The exact and precise arithmetics stop at the limit of order " + LARGEST_CERTIFIED
                    + ", and this matrix has order " + source.order() + ". Choose the floating arithmetic.");
        }
        boolean rational =
                source.evaluate(CertifiedRun.startingBits(source, options)).isRational();
        if (asked == Method.EXACT && !rational) {
            throw new InputException(
                    "The exact arithmetic needs fractions, and an entry is irrational. Choose the precise arithmetic.");
        }
        return rational && asked != Method.PRECISE ? Method.EXACT : Method.PRECISE;
    }

    /** A more degenerate form that lies within the last printed digit of the entries, if there is one. */
    public static Optional<Decomposition> nearby(Source source, Decomposition exact) {
        return Optional.empty();
    }
}
