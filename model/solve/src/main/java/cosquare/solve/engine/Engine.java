package cosquare.solve.engine;

import cosquare.algebra.matrix.Echelon;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Source;
import cosquare.algebra.work.Lazy;
import cosquare.algebra.work.Refusal;
import cosquare.solve.form.Options;
import cosquare.solve.form.Options.Method;
import cosquare.solve.trace.Decomposition;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** From a matrix to its checked canonical form. Interrupting the thread cancels the work. */
public final class Engine {
    /** The largest order of the precise arithmetic, and the largest for which the exact one is the first choice. */
    public static final int LARGEST_CERTIFIED = 64;

    /** The largest order of the exact arithmetic. */
    public static final int LARGEST_EXACT = 128;

    private Engine() {}

    /** Throws {@link Refusal} when there is no answer to give. {@code stage} hears what is being done. */
    public static Decomposition decompose(Source source, Options options, Consumer<String> stage) {
        Options chosen = options.withMethod(method(source, options));
        if (chosen.method() != Method.FLOATING) {
            return new CertifiedRun(source, chosen, stage).decompose();
        }
        boolean meantExactly =
                options.method() == Method.AUTOMATIC && options.tolerance() == 0 && source.roundoff() == 0;
        return meantExactly ? pastCertified(source, chosen, stage) : new FloatingRun(source, chosen, stage).decompose();
    }

    /** Floating point is quick, but it cannot tell a singular matrix from an ill-conditioned one. Residues can. */
    private static Decomposition pastCertified(Source source, Options floating, Consumer<String> stage) {
        Supplier<Matrix> entries = new Lazy<>(() -> source.evaluate(128));
        BooleanSupplier provable =
                () -> source.order() <= LARGEST_EXACT && entries.get().isRational();
        Supplier<Decomposition> proof =
                () -> new CertifiedRun(source, floating.withMethod(Method.EXACT), stage).decompose();
        Decomposition form;
        try {
            form = new FloatingRun(source, floating, stage).decompose();
        } catch (Refusal illConditioned) {
            if (provable.getAsBoolean()) {
                return proof.get();
            }
            throw illConditioned;
        }
        if (form.rank() == source.order() || !entries.get().isRational()) {
            return form;
        }
        stage.accept("Settling the rank exactly");
        int rank = Echelon.leastRank(entries.get());
        if (rank <= form.rank()) {
            return form;
        }
        if (provable.getAsBoolean()) {
            return proof.get();
        }
        throw new Refusal("These entries are exact and have rank at least " + rank
                + ", but the matrix is so ill-conditioned that floating point finds rank " + form.rank()
                + ". The exact arithmetic stops at order " + LARGEST_EXACT
                + ". Choose the floating arithmetic for the form of a nearby matrix.");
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
        int limit = asked == Method.EXACT ? LARGEST_EXACT : LARGEST_CERTIFIED;
        if (source.order() > limit) {
            throw new Refusal("The " + (asked == Method.EXACT ? "exact" : "precise")
                    + " arithmetic stops at the limit of order " + limit + ", and this matrix has order "
                    + source.order() + ". Choose the floating arithmetic.");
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
        return Structure.degeneracy(answer.blocks(), answer.spectrum(), answer.relation());
    }
}
