package cosquare.solve.working;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.work.Refusal;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.trace.Regularization;
import cosquare.solve.witness.Evidence;
import cosquare.solve.witness.Witness;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A reduction as it is done by hand: the vectors that are found, and the operations that are made. The Idea and By hand
 * depths and Your turn all tell this one record.
 *
 * @param peeling the regularization; empty for a nonsingular matrix, and where the way is not that of special vectors
 * @param legs every operation from {@code start} to the form, those of the peeling first
 */
public record Working(Tableau start, Evidence evidence, List<Pass> peeling, List<Leg> legs) {
    /** The largest order that is worked by hand. */
    public static final int LARGEST = 8;

    /** Products of rounded entries beyond 2 to this power could overflow. */
    private static final int WIDEST = 100;

    /** A power of 2. Doubles that miss the singular blocks by more have met a pivot that was too small. */
    private static final int LARGEST_MISS = -20;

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

    /** From A itself. Empty if A is too large to be worked, or if rounding hides a pivot. */
    public static Optional<Working> of(Decomposition answer) {
        return answer.matrix().rows() > LARGEST || !hasModerateEntries(answer)
                ? Optional.empty()
                : from(answer, Tableau.start(answer));
    }

    /** The vectors of the working, or where there is none those of the solver. */
    public static Evidence evidence(Decomposition answer) {
        return of(answer).map(Working::evidence).orElseGet(() -> Evidence.of(answer));
    }

    /** From wherever a reduction stands, in the shortest way that its matrix allows. */
    public static Optional<Working> from(Decomposition answer, Tableau start) {
        try {
            return Evidence.standing(answer, start.transform(), start.matrix())
                    .map(evidence -> built(answer, start, evidence, List.of()))
                    .or(() -> Elimination.of(answer, start))
                    .or(() -> peeled(answer, start));
        } catch (Undecided | Refusal lost) {
            return Optional.empty();
        }
    }

    /** With the solver's singular vectors built directly. The exercises of a released seed were chosen by this way. */
    public static Working unpeeled(Decomposition answer) {
        Tableau start = Tableau.start(answer);
        return Elimination.of(answer, start).orElseGet(() -> built(answer, start, Evidence.of(answer), List.of()));
    }

    private static Optional<Working> peeled(Decomposition answer, Tableau start) {
        List<Pass> peeling = Peeling.of(answer, start);
        Tableau split =
                peeling.isEmpty() ? start : peeling.get(peeling.size() - 1).after();
        int n = split.order();
        int regular = answer.trace().regularization().regular().rows();
        Matrix miss = split.matrix()
                .minus(Matrix.directSum(List.of(
                        split.matrix().block(0, regular, 0, regular),
                        answer.canonical().block(regular, n, regular, n))));
        boolean untouched = peeling.isEmpty() && split.transform().equals(Matrix.identity(n));
        return miss.mayBeZero() || (answer.diagnostics() != null && miss.log2Max() < LARGEST_MISS)
                ? Optional.of(built(
                        answer,
                        start,
                        untouched ? Evidence.of(answer) : Evidence.after(answer, split.transform(), split.matrix()),
                        peeling))
                : Optional.empty();
    }

    private static Working built(Decomposition answer, Tableau start, Evidence evidence, List<Pass> peeling) {
        Tableau split =
                peeling.isEmpty() ? start : peeling.get(peeling.size() - 1).after();
        Basis basis =
                Basis.beside(evidence.sorted().stream().map(Witness::columns).toList());
        List<Leg> building =
                Building.of(answer, split, new Basis(split.transform().solve(basis.columns()), basis.factors()));
        return new Working(
                start,
                evidence,
                peeling,
                Stream.concat(peeling.stream().flatMap(pass -> pass.legs().stream()), building.stream())
                        .toList());
    }

    /** The search for the vectors whose rows are 0 in the corner of a round: it solves adj(corner) v = 0. */
    public static RowReduction ends(Tableau now, Regularization.Round round) {
        Matrix corner = now.matrix().block(0, round.order(), 0, round.order());
        RowReduction reduction = RowReduction.of(corner.adjoint(now.relation()), round.order() - round.zeroRows());
        if (reduction.solutions().size() != round.zeroRows()) {
            throw new Undecided("a pivot may be zero");
        }
        return reduction;
    }

    /** Where the first so many operations lead. */
    public Tableau after(int operations) {
        return operations == 0 ? start : legs.get(operations - 1).after();
    }

    public Tableau end() {
        return after(legs.size());
    }

    /** How many operations come before the first that only scales or sorts the blocks. */
    public int untilScaling() {
        int peeled = peeling.stream().mapToInt(pass -> pass.legs().size()).sum();
        return peeled
                + (int) legs.stream()
                        .skip(peeled)
                        .map(Leg::aim)
                        .takeWhile(
                                aim -> aim instanceof Aim.Clear || aim instanceof Aim.Pivot || aim instanceof Aim.Build)
                        .count();
    }
}
