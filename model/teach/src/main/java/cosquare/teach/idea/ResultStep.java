package cosquare.teach.idea;

import cosquare.scene.figure.Cue;
import cosquare.scene.figure.Fact;
import cosquare.scene.formula.Tex;
import cosquare.scene.style.Ink;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Script;
import cosquare.teach.story.Snapshot;
import cosquare.teach.story.StepId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The last step: the witnesses, scaled, are the columns of S. */
record ResultStep(Setting setting) {

    void add() {
        Decomposition answer = setting.answer;
        Snapshot end = setting.stages.end(() -> setting.evidence.transform(answer));
        boolean small = Board.fits(answer.matrix(), Board.MATRICES + 1);
        Script.Draft step = setting.add(
                        StepId.of("result"), Phase.RESULT, "result", board -> caption(board, end, small))
                .revealing(Fact.besidesBlocks(answer))
                .reaching(end);
        loneSecondOrder()
                .ifPresent(ray -> step.moving(
                        List.of(new Cue.HalfPlanes(ray.direction().angle(), "\\text{values of }A", opposite(ray)))));
        if (!small) {
            step.showing(() -> setting.stages.product(end));
        }
    }

    /** The one block, if it is λΔ₂. Its values then check its side at a glance. */
    private Optional<Block.Ray> loneSecondOrder() {
        List<Block> blocks = setting.answer.blocks();
        return blocks.size() == 1 && blocks.get(0) instanceof Block.Ray ray && ray.size() == 2 && !ray.asGamma()
                ? Optional.of(ray)
                : Optional.empty();
    }

    private static String opposite(Block.Ray ray) {
        String block = Tex.block(new Block.Ray(2, ray.direction().negate()));
        return "\\text{values of }{" + (block.length() > 14 ? "-\\lambda\\Delta_{2}" : block) + "}";
    }

    private boolean isExchanged() {
        return setting.answer.blocks().stream()
                .anyMatch(block -> block instanceof Block.Ray ray && ray.asGamma() && ray.size() > 1);
    }

    private Caption caption(Board board, Snapshot end, boolean small) {
        Decomposition answer = setting.answer;
        List<Block> blocks = answer.blocks();
        if (answer.matrix().rows() <= Board.VECTORS) {
            String columns = setting.evidence.sorted().stream()
                    .flatMap(this::columns)
                    .collect(Collectors.joining("\\;\\;\\;", "S = \\left[", "\\right]"));
            Line line = Line.of(columns + (isExchanged() ? "E" : ""));
            board.write(small ? line.and(board.equal(end.transform().get())) : line);
        }
        Line form = Line.of("S^{‹adj›}AS");
        form = Board.fits(answer.matrix(), Board.MATRICES - 1) ? form.and(board.equal(answer.canonical())) : form;
        for (int k = 0; k < blocks.size() && blocks.size() <= Board.VECTORS; k++) {
            Block block = blocks.get(k);
            form = form.and(k == 0 ? Tex.equality(Tex.isExact(blocks)) : "{}\\oplus{}")
                    .and(
                            k == 0 ? Tex.block(block, Tex.isExact(blocks)) : Tex.summand(block, Tex.isExact(blocks)),
                            Ink.of(block));
        }
        board.write(blocks.size() <= Board.VECTORS ? form : form.and("= C"));
        boolean checked = loneSecondOrder().isPresent();
        if (checked) {
            board.write(
                    "\\Delta_{2}\\text{ has at }(p, q)\\text{ the value }",
                    "2\\operatorname{Re}(\\bar{p}q) + i|q|^{2}");
        }
        OldVoice voice = setting.voice;
        boolean chains = !setting.witnesses(block -> block instanceof Block.Ray || block instanceof Block.Gamma)
                .isEmpty();
        boolean squares = setting.evidence.way() == Evidence.Way.SQUARES;
        return board.caption(
                "result",
                voice.sayIf(chains, setting.key("result.scale")),
                voice.sayIf(isExchanged(), "result.exchanged"),
                voice.sayIf(blocks.size() > 1, "result.sum"),
                voice.say(answer.diagnostics() != null ? "result.rounded" : setting.key("result.unique")),
                squares
                        ? voice.say("result.roots")
                        : checked
                                ? voice.say("result.check")
                                : voice.sayIf(setting.star && chains && !isExchanged(), "result.order"));
    }

    /** How each column of S comes from a witness. */
    private Stream<String> columns(Witness witness) {
        Block block = setting.block(witness);
        return IntStream.range(0, witness.length()).mapToObj(k -> {
            String vector = (setting.isSingular(witness) || setting.evidence.rest() == null ? "" : "R")
                    + setting.vector(witness, k)
                    + (k > 0 && setting.isCorrected(witness) ? "'" : "");
            boolean divided = block instanceof Block.Singular
                    ? k % 2 == 1
                    : !(block instanceof Block.Pair) || k >= block.size() / 2;
            if (!divided) {
                return vector;
            }
            String c = setting.value(witness);
            return "\\dfrac{" + vector + "}{"
                    + (block instanceof Block.Ray
                            ? "\\sqrt{|" + c + "|}"
                            : block instanceof Block.Gamma ? "\\sqrt{" + c + "}" : c)
                    + "}";
        });
    }
}
