package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.scene.diagram.Arrows;
import cosquare.scene.diagram.PairingTable;
import cosquare.scene.diagram.PairingTable.State;
import cosquare.scene.figure.Cue;
import cosquare.scene.figure.Point;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.style.Key;
import cosquare.solve.form.Value;
import cosquare.solve.witness.Witness;
import cosquare.solve.working.Arrangement.Position;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.RowReduction;
import cosquare.teach.story.Calculations;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The vectors of the regular part as the story has them so far, with their letters and their table. */
final class FoundVectors {
    private final Narration story;
    private final Matrix form;
    private final Map<Integer, Matrix> vectors = new HashMap<>();
    private final Set<Position> known = new HashSet<>();
    private State shown;

    FoundVectors(Narration story) {
        this.story = story;
        form = story.evidence.regular();
        shown = new State(
                Tables.cells(isTabled() ? form.rows() : 0, (r, c) -> Formula.empty()),
                Set.of(),
                Set.of(),
                Formula.empty());
    }

    private boolean isTabled() {
        return story.writes(form) && story.order() <= Narration.TOLD_IN_FULL;
    }

    /** A vector is numbered by the column of S that it ends in. */
    Formula name(Witness witness, int position) {
        return Tables.vector("x", story.answer.offset(witness.block()) + position);
    }

    /** The letter of the number that settles a block. */
    Formula number(Witness witness) {
        int regular =
                story.answer.blocks().size() - story.answer.singularBlocks().size();
        return Compose.numbered("c", witness.block(), regular).keyed(Key.of("number", witness.block()));
    }

    /** "x₁ = [entries]", where vectors are written. */
    List<Formula> given(Witness witness, int position) {
        return story.writes(witness.vector(position))
                ? List.of(Calculations.equation(name(witness, position), witness.vector(position)))
                : List.of();
    }

    /** The number that settles a block, as the pairing of two of its vectors. */
    List<Formula> pairing(Witness witness, int left, int right) {
        Formula product = story.voice.math("‹1›^{‹adj›}‹B›‹2›", name(witness, left), name(witness, right));
        if (!story.writes(witness.vector(0))) {
            return List.of(Formula.of("‹1› = ‹2› = ‹3›", number(witness), product, witness.value()));
        }
        Matrix image = Nearness.tidy(form.times(witness.vector(right)));
        Matrix row = Nearness.tidy(witness.vector(left).adjoint(story.relation));
        return List.of(
                Calculations.equation(story.voice.math("‹B›‹1›", name(witness, right)), image),
                form.rows() > 3
                        ? Formula.of(
                                "‹1› = ‹2› = ‹3› = ‹4›",
                                number(witness),
                                product,
                                Calculations.multipliedOut(row, image),
                                witness.value())
                        : Formula.of(
                                "‹1› = ‹2› = ‹3›‹4› = ‹5›", number(witness), product, row, image, witness.value()));
    }

    /** The pairings of the first vector with the last, in both orders, which belong to different blocks. */
    List<Formula> across() {
        if (!isTabled() || form.rows() > 3) {
            return List.of();
        }
        int last = form.rows() - 1;
        return IntStream.of(0, last)
                .mapToObj(k -> story.voice.math(
                        "‹1›^{‹adj›}(‹B›‹2›) = ‹3›‹4› = 0",
                        Tables.vector("x", k),
                        Tables.vector("x", last - k),
                        Nearness.tidy(Objects.requireNonNull(vectors.get(k)).adjoint(story.relation)),
                        Nearness.tidy(form.times(Objects.requireNonNull(vectors.get(last - k))))))
                .toList();
    }

    /** The table after some pairings of a block's vectors have become known, or none where there is no table. */
    List<PairingTable> learn(Witness witness, Matrix columns, BiPredicate<Integer, Integer> pairs) {
        if (!isTabled()) {
            return List.of();
        }
        int offset = story.answer.offset(witness.block());
        IntStream.range(0, columns.columns()).forEach(k -> vectors.put(offset + k, columns.columns(k, k + 1)));
        Tables.where(columns.columns(), pairs)
                .forEach(at -> known.add(new Position(offset + at.row(), offset + at.column())));
        return table();
    }

    /** The table with the zeros between the blocks too. */
    List<PairingTable> complete() {
        if (isTabled()) {
            known.addAll(Tables.where(form.rows(), (r, c) -> true));
        }
        return table();
    }

    /** The table as it stands, in which what is new since it was last shown is amber. */
    List<PairingTable> table() {
        if (!isTabled()) {
            return List.of();
        }
        int n = form.rows();
        Matrix all = Matrix.beside(IntStream.range(0, n)
                .mapToObj(k -> vectors.getOrDefault(k, Matrix.zero(n, 1)))
                .toList());
        List<List<Formula>> numbers = Numbers.cells(
                story.snapshots.clean(form.congruence(all, story.relation), form.log2Max() + 2 * all.log2Max()));
        List<List<Formula>> cells = Tables.cells(
                n, (r, c) -> known.contains(new Position(r, c)) ? numbers.get(r).get(c) : Formula.empty());
        State before = shown;
        shown = new State(
                cells,
                Tables.where(
                        n,
                        (r, c) -> !cells.get(r)
                                .get(c)
                                .equals(before.cells().get(r).get(c))),
                Set.of(),
                Formula.empty());
        return List.of(new PairingTable(Tables.vectors("x", n), List.of(before, shown)));
    }

    /** The same, turning into the table of the columns of S. */
    List<PairingTable> scaled() {
        int n = form.rows();
        return isTabled() && n > 1
                ? List.of(new PairingTable(
                        Tables.vectors("s", n),
                        List.of(
                                shown,
                                new State(
                                        Numbers.cells(story.answer.canonical().block(0, n, 0, n)),
                                        Set.of(),
                                        Arrows.of(story.answer.canonical().block(0, n, 0, n)),
                                        Formula.empty()))))
                : List.of();
    }

    /** A vector as a combination of the solutions that a reduction found. */
    private Formula combined(Witness witness, int position, RowReduction reduction) {
        List<RowReduction.Solution> solutions = reduction.solutions();
        Matrix weights = Nearness.tidy(witness.vector(position))
                .rows(solutions.stream().mapToInt(RowReduction.Solution::free).toArray());
        return Formula.of(
                "‹1› = ‹2›",
                name(witness, position),
                Calculations.combination(
                        weights,
                        k -> Formula.of("‹1›", Nearness.tidy(solutions.get(k).vector()))));
    }

    /** The beat that solves (B − z·adj B) x = 0 for one vector of a block. */
    Narration.Draft solve(Witness witness, int position, Formula root, Value value, String key, Object... fillers) {
        Narration.Draft beat = story.say(key, fillers).plane(table()).moving(new Cue.Ringing(Point.of(value)));
        if (story.writes(form)) {
            int nullity = story.answer
                    .spectrum()
                    .get(story.answer.eigenvalueOf(witness.block()))
                    .sizes()
                    .size();
            RowReduction reduction =
                    RowReduction.of(Nearness.pencil(form, value.number(), story.relation), form.rows() - nullity);
            beat.show(List.of(Calculations.equation(story.voice.math("‹B› - ‹1›‹B›^{‹adj›}", root), reduction.start())))
                    .how(
                            Stream.concat(
                                            Calculations.lines(reduction).stream(),
                                            Stream.of(combined(witness, position, reduction)))
                                    .toList(),
                            nullity == 1 ? "how.solve" : "how.choose",
                            name(witness, position));
        }
        return beat.show(given(witness, position));
    }
}
