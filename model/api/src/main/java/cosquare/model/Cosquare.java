package cosquare.model;

import cosquare.analysis.theory.Comparison;
import cosquare.analysis.theory.PairForm;
import cosquare.analysis.theory.PairSource;
import cosquare.input.entry.Entries;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;

/**
 * Computes canonical forms (R. A. Horn and V. V. Sergeichuk, Linear Algebra Appl. 416 (2006) 1010–1032). An instance is
 * an immutable set of options, and is safe to share between threads.
 *
 * <p>Bad input throws {@link InputException}. Interrupting the thread cancels a computation with a
 * {@link java.util.concurrent.CancellationException}.
 */
public final class Cosquare {
    private final Options options;

    private Cosquare(Options options) {
        this.options = options;
    }

    /** With the automatic arithmetic, 17 digits and the route of Section 4. */
    public static Cosquare under(Relation relation) {
        return new Cosquare(Options.of(Boundary.twin(cosquare.algebra.matrix.Relation.class, relation)));
    }

    /** The significant digits of the numbers in an answer, from 1 to 10,000. */
    public Cosquare withDigits(int digits) {
        return Boundary.cross(() -> new Cosquare(options.withDigits(Options.checkedDigits(digits))));
    }

    public Cosquare withArithmetic(Arithmetic arithmetic) {
        return new Cosquare(options.withMethod(Boundary.twin(Options.Method.class, arithmetic)));
    }

    /** Takes the entries as rounded, and sizes below this multiple of the norm of A as zero. */
    public Cosquare withTolerance(double tolerance) {
        return Boundary.cross(() -> new Cosquare(options.withTolerance(tolerance)));
    }

    public Cosquare withRoute(Route route) {
        return new Cosquare(options.withRoute(Boundary.twin(Options.Route.class, route)));
    }

    /** Under *congruence, whether rays are written with Γₙ in place of Δₙ. */
    public Cosquare withGammaBlocks(boolean gamma) {
        return new Cosquare(options.withGamma(gamma));
    }

    public CanonicalForm form(SquareMatrix matrix) {
        Entries entries = matrix.entries();
        return Boundary.cross(() -> new CanonicalForm(entries, Engine.decompose(entries, options)));
    }

    public Equivalence compare(SquareMatrix a, SquareMatrix b) {
        return Boundary.cross(
                () -> new Equivalence(Comparison.of(a.entries(), b.entries(), options, stage -> {}), options.digits()));
    }

    /**
     * The canonical pair of two Hermitian matrices, or under congruence of a symmetric and a skew-symmetric one.
     *
     * @param alternative under congruence, whether to use the table in ν
     */
    public CanonicalPair pair(SquareMatrix first, SquareMatrix second, boolean alternative) {
        PairSource both = Boundary.cross(() -> new PairSource(first.entries(), second.entries(), options.relation()));
        return Boundary.cross(
                () -> new CanonicalPair(PairForm.of(both, options, alternative, stage -> {}), options.digits()));
    }

    /** The canonical pair of the two parts of one matrix. */
    public CanonicalPair pair(SquareMatrix matrix, boolean alternative) {
        return Boundary.cross(() ->
                new CanonicalPair(PairForm.of(matrix.entries(), options, alternative, stage -> {}), options.digits()));
    }

    /** How the decisions are made. */
    public enum Arithmetic {
        /** Chosen from the entries and the order. */
        AUTOMATIC,
        /** For Gaussian rationals, to order 64. */
        EXACT,
        /** In multiprecision, to order 64. */
        PRECISE,
        /** In doubles, with a tolerance. */
        FLOATING
    }

    /** The way to the signs under *congruence. Both give the same form. */
    public enum Route {
        /** Section 4 and Lemma 6. */
        TOEPLITZ,
        /** Section 3 and Lemma 5. */
        SPLITTING
    }
}
