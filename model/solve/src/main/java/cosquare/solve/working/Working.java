package cosquare.solve.working;

import cosquare.algebra.matrix.Source;
import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.work.Refusal;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.witness.Witness;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Operations that take a matrix to its form.
 *
 * @param eliminates whether it is symmetric elimination, which needs no vectors
 */
public record Working(List<Leg> legs, boolean eliminates) {
    /** The largest order that is worked by hand. */
    public static final int LARGEST = 8;

    /** Products of rounded entries beyond 2 to this power could overflow. */
    private static final int WIDEST = 100;

    /** Whether the entries can be calculated with. */
    public static boolean hasModerateEntries(Decomposition answer) {
        return answer.diagnostics() == null
                || answer.matrix().entries().stream()
                        .allMatch(entry -> entry.isZero() || Math.abs(entry.log2Abs()) < WIDEST);
    }

    /** The precision of square roots that cannot be exact. */
    public static int bits(Decomposition answer) {
        return Decimals.bits(answer.options().digits()) + 128;
    }

    /** From A itself. Empty if rounding hides a pivot. */
    public static Optional<Working> of(Decomposition answer, Evidence evidence) {
        Tableau start = Tableau.start(answer);
        return plan(answer, start, () -> Building.of(answer, start, basis(evidence)));
    }

    /** From wherever a reduction stands. A rational matrix is solved afresh, so that its own simplest vectors are used. */
    public static Optional<Working> from(Decomposition answer, Evidence evidence, Tableau now) {
        return plan(answer, now, () -> {
            if (answer.options().method() == Options.Method.EXACT
                    && now.matrix().isRational()) {
                Decomposition afresh = Engine.decompose(Source.ofRational(now.matrix()), answer.options());
                return Building.of(afresh, now, basis(Evidence.of(afresh)));
            }
            Basis basis = basis(evidence);
            return Building.of(answer, now, new Basis(now.transform().solve(basis.columns()), basis.factors()));
        });
    }

    private static Optional<Working> plan(Decomposition answer, Tableau start, Supplier<List<Leg>> building) {
        try {
            return Elimination.of(answer, start)
                    .map(legs -> new Working(legs, true))
                    .or(() -> Optional.of(new Working(building.get(), false)));
        } catch (Undecided | Refusal lost) {
            return Optional.empty();
        }
    }

    private static Basis basis(Evidence evidence) {
        return Basis.beside(evidence.sorted().stream().map(Witness::columns).toList());
    }
}
