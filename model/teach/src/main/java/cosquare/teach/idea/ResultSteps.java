package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.scene.diagram.Arrows;
import cosquare.scene.diagram.BasisPicture;
import cosquare.scene.diagram.Diagram;
import cosquare.scene.diagram.PairingTable;
import cosquare.scene.figure.Cue;
import cosquare.scene.figure.Fact;
import cosquare.scene.figure.Point;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Operator;
import cosquare.scene.formula.RootNames;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.witness.Evidence;
import cosquare.solve.witness.Witness;
import cosquare.solve.working.Aim;
import cosquare.solve.working.Leg;
import cosquare.solve.working.Working;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Quadratics;
import cosquare.teach.story.Snapshot;
import cosquare.teach.story.StepId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The scaling that ends a story, its answer, and the method. */
record ResultSteps(Narration story) {
    private static final int MOST_BLOCKS = 8;

    /** The numbers of so many chains are written out. */
    private static final int MOST_SCALED = 3;

    private Snapshot start(Supplier<Matrix> transform, String key) {
        story.step(StepId.of("result"), Phase.RESULT, "result", List.of(), key);
        story.clearPlane();
        Snapshot end = story.snapshots.end(transform);
        story.reach(end);
        return end;
    }

    /** A is a direct sum of its blocks. */
    void standing() {
        Snapshot end = start(() -> story.evidence.transform(story.answer), "standing");
        story.say("standing.theorem").picture(Candidates.blocks(story, story.order()));
        boolean sorted = story.evidence.witnesses().equals(story.evidence.sorted());
        answer(
                        story.say(sorted ? "standing.identity" : "standing.permutation"),
                        end,
                        sorted ? List.of() : List.of(Formula.of("S")))
                .plane(List.of())
                .revealing(Fact.found(story.answer.everyBlock()))
                .revealing(Fact.besidesBlocks(story.answer));
        if (!sorted) {
            story.say("method").method(List.of("standing.blocks", "standing.order"));
        }
    }

    /** After elimination. */
    void ofSquares(Working working) {
        Snapshot end = start(working.end()::transform, "result");
        List<Leg> scaling =
                working.legs().subList(working.untilScaling(), working.legs().size());
        for (List<Leg> run : MoveBeats.runs(scaling, Leg::aim)) {
            story.say(run.get(0).aim() instanceof Aim.Order ? "result.order" : "result.normalize")
                    .show(List.of(MoveBeats.written(run)))
                    .picture(Tables.moving(run, Set.of())[0]);
        }
        if (story.quadratic && story.order() == 2) {
            story.say("result.basis")
                    .picture(BasisPicture.of(story.answer, working.end().transform()));
        }
        finish(
                end,
                List.of(Formula.of("S")),
                List.of(
                        story.quadratic && story.order() == 2
                                ? BasisPicture.of(story.answer, working.end().transform())
                                        .atRest()
                                : Tables.still(working.end(), Set.of(), Arrows.of(story.answer.canonical()))[0]));
        boolean complex = !story.star
                && story.answer
                        .matrix()
                        .minus(story.answer.matrix().conjugate())
                        .mayBeZero()
                && !working.end()
                        .transform()
                        .minus(working.end().transform().conjugate())
                        .mayBeZero();
        if (complex) {
            story.say("result.complex");
        }
        story.say("method")
                .method(
                        story.quadratic
                                ? List.of("complete.square", "complete.none", "complete.repeat", "complete.count")
                                : List.of("squares.pivot", "squares.clear", "squares.scale", "squares.else"));
    }

    /** After the vectors of every block have been found. */
    void ofVectors(FoundVectors found) {
        Snapshot end = start(() -> story.evidence.transform(story.answer), "result");
        List<Witness> witnesses = story.evidence.sorted();
        int rank = story.evidence.regular().rows();
        List<Formula> sides = new ArrayList<>(List.of(Formula.of("S")));
        List<PairingTable> table = found.scaled();
        if (rank > 0) {
            List<Witness> chains = witnesses.stream()
                    .filter(witness -> block(witness) instanceof Block.Ray || block(witness) instanceof Block.Gamma)
                    .toList();
            if (!chains.isEmpty()) {
                Narration.Draft beat = story.say("result.scale").plane(table);
                for (Witness chain : chains.subList(0, Math.min(chains.size(), MOST_SCALED))) {
                    if (block(chain) instanceof Block.Ray ray) {
                        beat.show(
                                        "|‹1›| = ‹2›, \\quad ‹1›/|‹1›| = ‹3›",
                                        found.number(chain),
                                        chain.value()
                                                .divide(ray.direction().number())
                                                .re(),
                                        ray.direction())
                                .moving(new Cue.Settling(Point.of(Value.of(chain.value())), Point.of(ray.direction())));
                    }
                }
            }
            witnesses.stream()
                    .filter(witness -> block(witness) instanceof Block.Pair)
                    .mapToInt(Witness::length)
                    .max()
                    .ifPresent(longest -> story.say(longest > 2 ? "result.pairs.long" : "result.pairs")
                            .plane(
                                    chains.isEmpty()
                                            ? table
                                            : table.stream()
                                                    .map(PairingTable::atRest)
                                                    .toList()));
            boolean exchanged = witnesses.stream()
                    .anyMatch(witness -> block(witness) instanceof Block.Ray ray && ray.asGamma() && ray.size() > 1);
            if (exchanged) {
                story.say("result.exchange");
            } else if (story.writes(story.answer.matrix())) {
                sides.add(Compose.matrix(List.of(witnesses.stream()
                        .flatMap(witness ->
                                IntStream.range(0, witness.length()).mapToObj(k -> column(found, witness, k)))
                        .toList())));
            }
        }
        List<Diagram> beside = story.working
                .filter(any -> rank < story.order())
                .map(working -> Tables.still(working.end(), Set.of(), Arrows.of(story.answer.canonical()))[1])
                .map(List::of)
                .orElseGet(
                        () -> table.stream().<Diagram>map(PairingTable::atRest).toList());
        finish(end, sides, beside);
        List<String> singular =
                List.of("paths.ends", "paths.partner", "paths.erase", "paths.corner", "paths.back", "paths.rest");
        List<String> regular =
                new ArrayList<>(List.of("roots", "roots.single", "roots.pair", "roots.chain", "roots.several"));
        boolean longer =
                story.answer.spectrum().stream().anyMatch(root -> root.multiplicity() > (root.isPair() ? 1 : 2));
        if (longer) {
            regular.add("roots.longer");
        }
        if (!story.answer.singularBlocks().isEmpty()) {
            story.say("method.paths").method(singular).plane(beside);
        }
        if (rank > 1) {
            story.say(
                            longer
                                    ? "method.regular.longer"
                                    : story.answer.singularBlocks().isEmpty() ? "method.regular" : "method.rest")
                    .method(regular)
                    .plane(List.of());
        }
    }

    private Block block(Witness witness) {
        return story.answer.blocks().get(witness.block());
    }

    private Formula column(FoundVectors found, Witness witness, int position) {
        Block block = block(witness);
        if (block instanceof Block.Singular) {
            return Tables.vector("s", story.answer.offset(witness.block()) + position);
        }
        Formula x = story.answer.singularBlocks().isEmpty()
                ? found.name(witness, position)
                : Formula.of(story.evidence.regular().rows() == 1 ? "R" : "R‹1›", found.name(witness, position));
        if (block instanceof Block.Pair) {
            return 2 * position < block.size() ? x : Formula.of("\\frac{‹1›}{‹2›}", x, found.number(witness));
        }
        return Formula.of(
                story.star ? "\\frac{‹1›}{\\sqrt{|‹2›|}}" : "\\frac{‹1›}{\\sqrt{‹2›}}", x, found.number(witness));
    }

    /** The plane is explained here if no step has shown roots on it. A quadratic form has its own pictures. */
    private void finish(Snapshot end, List<Formula> sides, List<Diagram> beside) {
        boolean rooted = story.evidence.way() == Evidence.Way.SPECIAL_VECTORS
                && story.evidence.regular().rows() > 1;
        Narration.Draft beat =
                answer(story.say(story.answer.diagnostics() == null ? "result.form" : "result.rounded"), end, sides);
        if (!rooted && !story.quadratic) {
            beat.picture(beside.toArray(Diagram[]::new));
            beat = story.say(
                    "result.plane",
                    story.answer.spectrum().isEmpty() ? Sentence.EMPTY : story.words("result.marks"),
                    story.voice.sayIf(!story.answer.singularBlocks().isEmpty(), "result.square"));
        }
        beat.plane(beside.stream().map(Diagram::atRest).toList()).revealing(Fact.besidesBlocks(story.answer));
        long plus = story.answer.blocks().stream()
                .filter(block ->
                        block instanceof Block.Ray ray && ray.direction().re().real() > 0)
                .count();
        story.say(
                        "result.unique",
                        story.voice.sayIf(
                                story.star
                                        && !story.quadratic
                                        && story.answer.blocks().stream().anyMatch(Block.Ray.class::isInstance),
                                "result.rays"),
                        Formula.of(
                                "(‹1›, ‹2›, ‹3›)",
                                plus,
                                story.answer.rank() - plus,
                                story.order() - story.answer.rank()),
                        Formula.of(2 * plus - story.answer.rank()),
                        story.voice.sayIf(story.answer.blocks().size() > 1, "result.reorder"),
                        story.voice.sayIf(
                                story.answer.spectrum().stream().anyMatch(Eigenvalue::isPair), "result.trade"))
                .plane(story.quadratic ? beside : List.of());
    }

    /** {@code sides} are what S is said to equal before its numbers; with none, it is not written. */
    private Narration.Draft answer(Narration.Draft beat, Snapshot end, List<Formula> sides) {
        List<Block> blocks = story.answer.blocks();
        Formula form = blocks.size() <= MOST_BLOCKS ? Blocks.inkedForm(blocks) : Formula.of("C");
        if (!story.writes(story.answer.matrix())) {
            return beat.show("S^{‹adj›}AS = ‹1›", form);
        }
        RootNames names = new RootNames();
        if (!sides.isEmpty()) {
            Formula numbers = Compose.matrix(
                    names.cells(story.snapshots.clean(end.transform().get())));
            beat.show(List.of(Compose.joined(
                            Operator.EQUALS,
                            Stream.concat(sides.stream(), Stream.of(numbers)).toList())))
                    .show(names.definitions().stream()
                            .map(definition -> Formula.of("\\text{where } ‹1›", definition))
                            .toList());
        }
        return story.quadratic
                ? beat.show("S^{T}AS = ‹1›", story.answer.canonical())
                        .show(List.of(Quadratics.form(
                                story.answer.canonical(),
                                IntStream.range(0, story.order())
                                        .mapToObj(k -> Calculations.name("X", k))
                                        .toList())))
                : beat.show("S^{‹adj›}AS = ‹1› = ‹2›", story.answer.canonical(), form);
    }
}
