package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.scene.figure.Fact;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Tex;
import cosquare.scene.style.Ink;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Panel;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Script;
import cosquare.teach.story.Snapshot;
import cosquare.teach.story.StepId;
import cosquare.teach.story.StepMatrices;
import cosquare.teach.story.Story;
import java.util.List;
import java.util.Optional;

/**
 * Tells why the answer is what it is. Each block is named before it is looked for, its test is taken from the block
 * itself and shown to survive a change of basis, and the rival is ruled out.
 */
public final class IdeaTeller {
    /** A story has at most this many steps, and two more for each block. */
    private static final int SHARED_STEPS = 5;

    private static final int LARGEST_SAMPLED = 64;

    private final Setting setting;
    private final Decomposition answer;

    private IdeaTeller(Setting setting) {
        this.setting = setting;
        this.answer = setting.answer;
    }

    public static Story tell(Decomposition answer) {
        return new IdeaTeller(new Setting(answer, Evidence.of(answer))).story();
    }

    private Story story() {
        question();
        switch (setting.evidence.way()) {
            case AS_IT_STANDS -> {
                asItStands();
                return setting.script.story();
            }
            case SQUARES, SPECIAL_VECTORS -> {
                new SingularSteps(setting).add();
                if (!answer.spectrum().isEmpty()) {
                    specialVectors();
                }
            }
        }
        new ResultStep(setting).add();
        return setting.script.story();
    }

    private void specialVectors() {
        RootSteps roots = new RootSteps(setting);
        PairSteps pairs = new PairSteps(setting);
        ChainSteps chains = new ChainSteps(setting);
        roots.special();
        boolean paired = answer.spectrum().stream().anyMatch(Eigenvalue::isPair);
        boolean strangers = !paired && answer.spectrum().size() > 1;
        if (paired) {
            roots.mirrors();
        }
        int others = setting.script.size() + pairs.count() + (strangers ? 1 : 0) + 1;
        chains.add(SHARED_STEPS + 2 * answer.blocks().size() - others);
        pairs.add();
        if (strangers) {
            roots.strangers();
        }
    }

    private void question() {
        Matrix a = answer.matrix();
        Optional<Matrix> example =
                Board.fits(a, LARGEST_SAMPLED) ? Optional.of(setting.values.example(a)) : Optional.empty();
        Script.Draft step = setting.script.add(
                StepId.of("question"), Phase.REGULARIZE, setting.voice.say("chapter.question"), () -> {
                    Board board = new Board(setting);
                    Line given = Board.fits(a, Board.MATRICES) ? Line.of("A" + board.equal(a) + ",\\quad") : Line.of();
                    board.write(example.map(x -> Trials.valueOf(board, given, a, x, setting))
                            .orElse(given));
                    board.write(
                            a.rows() == 2
                                    ? Line.of(
                                            "S = \\left[s_{1}\\;\\;s_{2}\\right]{:}\\quad",
                                            "S^{‹adj›}AS = "
                                                    + Tex.matrix(List.of(
                                                            List.of("s_{1}^{‹adj›}As_{1}", "s_{1}^{‹adj›}As_{2}"),
                                                            List.of("s_{2}^{‹adj›}As_{1}", "s_{2}^{‹adj›}As_{2}"))))
                                    : Line.of(
                                            "\\text{For the columns }s_{j}\\text{ of }S{:}\\quad",
                                            "(S^{‹adj›}AS)_{jk} = s_{j}^{‹adj›}As_{k}"));
                    if (a.rows() < Board.MATRICES) {
                        board.write(Line.of().and(smallest(), Ink.MUTED));
                    }
                    return board.caption(
                            "question",
                            setting.voice.say(setting.key("adjoint")),
                            setting.voice.say(setting.values.areShaded() ? "question.shaded" : "question.zero"));
                });
        step.moving(setting.values.shading(
                        setting.values.background().isEmpty()
                                ? "\\text{the values fill the plane}"
                                : "\\text{all values}"))
                .moving(setting.values.cloud(a, 0))
                .trying(new Trials(setting).ofValues());
        example.ifPresent(x -> step.moving(List.of(Values.landing(
                setting.voice.fill("x^{‹adj›}Ax"),
                a.congruence(x, setting.relation).get(0, 0)))));
        if (!Board.fits(a, Board.MATRICES)) {
            step.showing(() -> StepMatrices.still(Panel.plain(Formula.of("A"), a)));
        }
    }

    /** The standard blocks up to size 2. */
    private List<String> smallest() {

        return List.of(
                "\\text{Standard, up to size 2}{:}\\;",
                setting.star
                        ? "[0],\\;[\\lambda],\\;\\lambda"
                                + Tex.matrix(Tex.cells(Block.delta(2, Gaussian.ONE, Gaussian.I))) + ",\\;" + Board.PAIR
                        : "[0],\\;[1],\\;" + Tex.matrix(Tex.cells(new Block.Gamma(2).matrix())) + ",\\;" + Board.PAIR,
                setting.star
                        ? "\\text{with }|\\lambda| = 1,\\text{ and }|\\mu| > 1\\text{ or }\\mu = 0"
                        : "\\text{with }\\mu \\ne 1;\\text{ a nonzero }\\mu\\text{ may be traded for }1/\\mu");
    }

    private void asItStands() {
        List<Witness> witnesses = setting.evidence.witnesses();
        boolean sorted = witnesses.equals(setting.evidence.sorted());
        Snapshot end = setting.stages.end(() -> setting.evidence.transform(answer));
        List<Witness> rays = setting.witnesses(Block.Ray.class::isInstance);
        setting.add(StepId.of("result"), Phase.RESULT, "result", board -> {
                    if (witnesses.size() <= Board.VECTORS) {
                        List<Block> blocks =
                                witnesses.stream().map(setting::block).toList();
                        board.write("A" + Tex.equality(Tex.isExact(blocks)) + Tex.form(blocks));
                    }
                    return board.caption(
                            "standing",
                            setting.voice.count("standing", witnesses.size()),
                            setting.voice.say(sorted ? "standing.identity" : "standing.permutation"),
                            setting.voice.sayIf(!rays.isEmpty(), "standing.rays"),
                            setting.voice.sayIf(!answer.spectrum().isEmpty(), "result.roots"),
                            setting.voice.sayIf(answer.diagnostics() != null, "result.rounded"));
                })
                .revealing(Fact.found(answer.everyBlock()))
                .revealing(Fact.besidesBlocks(answer))
                .reaching(end)
                .showing(() -> StepMatrices.still(end.whole().get()));
    }
}
