package cosquare.teach.paper;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.work.Lazy;
import cosquare.scene.figure.Fact;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Formula;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Symbols;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.trace.Regularization;
import cosquare.solve.trace.Summand;
import cosquare.solve.trace.Trace;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Panel;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Script;
import cosquare.teach.story.Snapshot;
import cosquare.teach.story.Snapshots;
import cosquare.teach.story.StepId;
import cosquare.teach.story.StepMatrices;
import cosquare.teach.story.Story;
import cosquare.teach.story.Voice;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out a trace in the order of the paper. It decides nothing, and shows no step in which nothing happens. */
public final class PaperTeller {
    /** A basis of a larger order is not shown beside the matrices that it relates. */
    static final int LARGEST_NAMED = 6;

    private final Decomposition answer;
    private final Trace trace;
    private final Snapshots stages;
    private final Script script;
    private final Voice voice;
    private final OpeningCaptions captions;
    private final List<SummandSteps> summands = new ArrayList<>();

    private PaperTeller(Decomposition answer) {
        this.answer = answer;
        trace = answer.trace();
        stages = new Snapshots(answer);
        voice = Voice.of("paper.", answer.relation());
        Symbols symbols = new Symbols(answer);
        captions = new OpeningCaptions(answer, voice, symbols);
        script = new Script(start());
        List<List<Integer>> blocks = answer.blocksByEigenvalue();
        for (int k = 0; k < blocks.size(); k++) {
            summands.add(new SummandSteps(answer, k, blocks.get(k), stages, voice, symbols));
        }
    }

    public static Story tell(Decomposition answer) {
        PaperTeller teller = new PaperTeller(answer);
        teller.problem();
        teller.regularize();
        if (!teller.summands.isEmpty()) {
            teller.cosquare();
            teller.split();
            teller.summands();
        }
        teller.result();
        return teller.script.story();
    }

    private Snapshot start() {
        int n = answer.matrix().rows();
        return captions.isScaled()
                ? stages.traced(() -> Basis.of(Matrix.identity(n)), () -> List.of(Panel.Part.pending(n)))
                : stages.start();
    }

    private Script.Draft add(StepId id, Phase phase, Supplier<Caption> words) {
        return script.add(id, phase, Chapters.of(phase), words);
    }

    private void problem() {
        Snapshot start = script.stage();
        Panel given = Panel.plain(Formula.of("A"), answer.matrix());
        add(StepId.of("problem"), Phase.REGULARIZE, captions::problem)
                .showing(() -> captions.isScaled()
                        ? StepMatrices.of(given, start.whole().get(), StepMatrices.Link.BECOMES)
                        : StepMatrices.still(given));
    }

    /** A step that changes the whole matrix, with the basis that does it. */
    private void change(Script.Draft step, Snapshot next, StepMatrices.Link link) {
        Snapshot last = script.stage();
        step.reaching(next)
                .showing(() -> StepMatrices.of(last.whole().get(), next.whole().get(), link)
                        .naming(
                                answer.matrix().rows() > LARGEST_NAMED
                                        ? List.of()
                                        : List.of(Panel.plain(
                                                last.whole().get().label().equals(Formula.of("A"))
                                                        ? Formula.of("S")
                                                        : StepMatrices.renewed(Formula.of("S")),
                                                stages.clean(next.transform().get())))));
    }

    private void regularize() {
        Regularization regularization = trace.regularization();
        List<Panel.Part> setAside = new ArrayList<>();
        for (int k = 0; k < regularization.rounds().size(); k++) {
            int index = k;
            Regularization.Round round = regularization.rounds().get(k);
            Matrix transform = round.transform();
            if (transform != null) {
                setAside.add(0, new Panel.Part(round.zeroRows(), Ink.SINGULAR, Set.of()));
                setAside.add(0, new Panel.Part(round.links(), Ink.SINGULAR, Set.of()));
                List<Panel.Part> parts = Stream.concat(Stream.of(Panel.Part.pending(round.rest())), setAside.stream())
                        .toList();
                change(
                        add(StepId.of("round", k), Phase.REGULARIZE, () -> captions.round(round, index))
                                .among("rounds", k),
                        stages.traced(() -> Basis.of(transform), () -> parts),
                        StepMatrices.Link.BECOMES);
            }
        }
        if (!regularization.chains().isEmpty()) {
            change(
                    add(StepId.of("singular"), Phase.REGULARIZE, captions::chains)
                            .finding(answer.singularBlocks()),
                    stages.traced(
                            () -> Basis.of(regularization.transform()),
                            () -> stages.beforeSingular(List.of(
                                    Panel.Part.pending(regularization.regular().rows())))),
                    StepMatrices.Link.PARTS);
        }
    }

    private Panel regular() {
        return Panel.plain(Formula.of("B"), stages.clean(trace.regularization().regular()));
    }

    private void cosquare() {
        Matrix regular = trace.regularization().regular();
        Supplier<Panel> cosquare = new Lazy<>(() -> Panel.plain(
                Formula.of("\\Phi"),
                stages.clean(regular.adjoint(answer.relation()).solve(regular))));
        add(StepId.of("cosquare"), Phase.COSQUARE, captions::cosquare)
                .showing(() -> StepMatrices.of(regular(), cosquare.get(), StepMatrices.Link.GIVES));
        Script.Draft last = add(StepId.of("spectrum"), Phase.COSQUARE, captions::spectrum)
                .revealing(List.of(Fact.Overall.EIGENVALUES, Fact.Overall.JORDAN_SIZES))
                .showing(() -> StepMatrices.still(cosquare.get()));
        if (answer.spectrum().stream().anyMatch(Eigenvalue::isPair)) {
            last = add(StepId.of("mirrors"), Phase.COSQUARE, captions::mirrors)
                    .showing(() -> StepMatrices.still(cosquare.get()));
        }
        last.revealing(List.of(Fact.Overall.MIRRORS));
    }

    private void split() {
        if (!SummandSteps.isSplit(answer)) {
            return;
        }
        Supplier<StepMatrices> scene = () -> {
            Matrix spaces = Matrix.beside(trace.spaces());
            Panel apart = new Panel(
                    voice.math("X^{‹adj›}BX"),
                    stages.clean(Matrix.directSum(
                            trace.summands().stream().map(Summand::form).toList())),
                    summands.stream()
                            .flatMap(summand -> summand.parts(0).stream())
                            .toList());
            return StepMatrices.of(regular(), apart, StepMatrices.Link.BECOMES)
                    .naming(
                            spaces.rows() > LARGEST_NAMED
                                    ? List.of()
                                    : List.of(Panel.plain(Formula.of("X"), stages.clean(spaces))));
        };
        add(StepId.of("split"), Phase.SPLIT, captions::split)
                .reaching(after(k -> 0))
                .showing(scene);
    }

    /** The pairs go first, though they stand later in the matrix. */
    private void summands() {
        int count = summands.size();
        int firstPair =
                (int) answer.spectrum().stream().filter(each -> !each.isPair()).count();
        for (int place = 0; place < count; place++) {
            int index = (firstPair + place) % count;
            int finished = place;
            summands.get(index)
                    .addTo(
                            script,
                            made -> after(k -> k == index
                                    ? made
                                    : Math.floorMod(k - firstPair, count) < finished
                                            ? trace.summands().get(k).moves().size()
                                            : 0));
        }
    }

    /** The whole matrix, given how many moves have been made on each summand. */
    private Snapshot after(IntUnaryOperator made) {
        return stages.traced(
                () -> trace.basis(IntStream.range(0, summands.size())
                        .mapToObj(k -> summands.get(k).basis(made.applyAsInt(k)))
                        .toList()),
                () -> stages.beforeSingular(IntStream.range(0, summands.size())
                        .boxed()
                        .flatMap(k -> summands.get(k).parts(made.applyAsInt(k)).stream())
                        .toList()));
    }

    private void result() {
        Snapshot end = stages.end(answer::transform);
        add(StepId.of("result"), Phase.RESULT, () -> {
                    List<Block> blocks = answer.blocks();
                    Formula form = blocks.size() <= 6 ? Formula.of("C = ‹1›", Blocks.form(blocks)) : Formula.of("C");
                    return voice.caption(
                            "result",
                            List.of(voice.math("S^{‹adj›}AS = ‹1›", form)),
                            voice.count("result", blocks.size()),
                            answer.relation() == Relation.STAR ? "(b)" : "(a)",
                            voice.say(answer.diagnostics() != null ? "result.rounded" : "result.unique"));
                })
                .reaching(end)
                .showing(() -> stages.product(end));
    }
}
