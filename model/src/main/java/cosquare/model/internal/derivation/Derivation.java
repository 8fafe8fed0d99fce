package cosquare.model.internal.derivation;

import cosquare.model.internal.derivation.LazyStep.Stage;
import cosquare.model.internal.derivation.Step.Kind;
import cosquare.model.internal.derivation.Step.Panel;
import cosquare.model.internal.derivation.Step.Part;
import cosquare.model.internal.derivation.Step.Phase;
import cosquare.model.internal.derivation.Step.Role;
import cosquare.model.internal.form.Block;
import cosquare.model.internal.formula.Tex;
import cosquare.model.internal.matrix.Matrix;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.matrix.Scaling;
import cosquare.model.internal.reduction.Reduction;
import cosquare.model.internal.reduction.Regularization;
import cosquare.model.internal.text.Wording;
import cosquare.model.internal.trace.Basis;
import cosquare.model.internal.trace.Summand;
import cosquare.model.internal.work.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Lays out what a reduction recorded as a sequence of steps. It decides nothing. */
public final class Derivation {
    private final Reduction reduction;
    private final Relation relation;
    private final Panels panels;
    private final List<Block> blocks;
    private final List<Part> singular;
    private final List<Step> steps = new ArrayList<>();
    private Stage stage;

    private Derivation(Reduction reduction, double noise, Scaling scaling) {
        this.reduction = reduction;
        relation = reduction.options().relation();
        panels = new Panels(reduction.matrix(), relation, noise, scaling);
        blocks = reduction.blocks();
        singular = reduction.regularization().chains().stream()
                .map(size -> new Part(size, Role.SINGULAR, -1))
                .toList();
        int n = reduction.matrix().rows();
        stage = new Stage(() -> scaling.times(Matrix.identity(n)), panels.start());
    }

    /**
     * The steps of a reduction.
     *
     * @param transform the final S, which in floating point may have been refined after the last move
     * @param noise the relative size below which floating entries are shown as zero
     * @param scaling the reduction is that of D A D, for the given A
     */
    public static List<Step> of(Reduction reduction, Matrix given, Matrix transform, double noise, Scaling scaling) {
        Derivation derivation = new Derivation(reduction, noise, scaling);
        derivation.regularize();
        derivation.cosquare();
        derivation.split();
        derivation.summands(Phase.PAIRS, "no-pairs");
        boolean star = derivation.relation == Relation.STAR;
        derivation.summands(star ? Phase.SIGNS : Phase.GAMMA, star ? "no-signs" : "no-gamma");
        derivation.result(given, transform);
        return List.copyOf(derivation.steps);
    }

    private static Part pending(int size) {
        return new Part(size, Role.PENDING, -1);
    }

    private void nothing(Phase phase, String key, Object... arguments) {
        steps.add(LazyStep.of(phase, Kind.NOTHING, stage, () -> Caption.of(relation, key, "", arguments))
                .showing(null, stage.whole()));
    }

    /** A step that changes the whole matrix. */
    private LazyStep advance(Phase phase, Kind kind, Stage next, Supplier<Caption> caption) {
        LazyStep step = LazyStep.of(phase, kind, next, caption).showing(stage.whole(), next.whole());
        stage = next;
        return step;
    }

    private void regularize() {
        Regularization regularization = reduction.regularization();
        if (regularization.rounds().isEmpty()) {
            nothing(Phase.REGULARIZE, "regular", reduction.matrix().rows());
            return;
        }
        List<Part> setAside = new ArrayList<>();
        for (int k = 0; k < regularization.rounds().size(); k++) {
            int index = k;
            Regularization.Round round = regularization.rounds().get(k);
            Matrix transform = round.transform();
            if (transform != null) {
                setAside.addAll(
                        0,
                        List.of(
                                new Part(round.links(), Role.SINGULAR, -1),
                                new Part(round.zeroRows(), Role.SINGULAR, -1)));
                List<Part> parts = join(List.of(pending(round.rest())), setAside);
                Stage next = panels.stage(() -> Basis.of(transform), () -> parts);
                steps.add(advance(
                        Phase.REGULARIZE, Kind.ROUND, next, () -> OpeningCaptions.round(relation, round, index)));
            }
        }
        List<Part> parts = join(List.of(pending(regularization.regular().rows())), singular);
        Stage next = panels.stage(() -> Basis.of(regularization.transform()), () -> parts);
        List<Integer> found = IntStream.range(blocks.size() - singular.size(), blocks.size())
                .boxed()
                .toList();
        steps.add(advance(Phase.REGULARIZE, Kind.CHAINS, next, () -> OpeningCaptions.chains(relation, regularization))
                .about(-1, found));
    }

    private void cosquare() {
        Matrix regular = reduction.regularization().regular();
        if (regular.rows() == 0) {
            nothing(Phase.COSQUARE, "empty");
            return;
        }
        List<Part> one = List.of(pending(regular.rows()));
        Supplier<Panel> cosquare =
                panels.panel("\\Phi", () -> regular.adjoint(relation).solve(regular), one);
        OpeningCaptions captions = new OpeningCaptions(reduction);
        steps.add(LazyStep.of(Phase.COSQUARE, Kind.COSQUARE, stage, captions::cosquare)
                .showing(panels.panel("B", () -> regular, one), cosquare));
        steps.add(LazyStep.of(Phase.COSQUARE, Kind.POLYNOMIAL, stage, captions::polynomial)
                .showing(null, cosquare));
        steps.add(LazyStep.of(Phase.COSQUARE, Kind.SPECTRUM, stage, captions::spectrum)
                .showing(null, cosquare));
        steps.add(LazyStep.of(Phase.COSQUARE, Kind.MIRRORS, stage, captions::mirrors)
                .showing(null, cosquare));
    }

    private void split() {
        List<Summand> summands = reduction.summands();
        if (summands.isEmpty()) {
            nothing(Phase.SPLIT, "unsplit", Wording.text("unsplit.empty"));
        } else if (summands.size() == 1 && !summands.get(0).eigenvalue().isPair()) {
            stage = during(-1, -1);
            nothing(Phase.SPLIT, "unsplit", Wording.text("unsplit.single"));
        } else {
            steps.add(advance(Phase.SPLIT, Kind.SPLIT, during(-1, -1), new OpeningCaptions(reduction)::split));
        }
    }

    private void summands(Phase phase, String keyIfNone) {
        int before = steps.size();
        int firstBlock = 0;
        for (int k = 0; k < reduction.summands().size(); k++) {
            int index = k;
            Summand summand = reduction.summands().get(k);
            if (summand.eigenvalue().isPair() == (phase == Phase.PAIRS)) {
                SummandSteps own = new SummandSteps(summand, k, firstBlock, phase, reduction.options(), panels);
                steps.addAll(own.steps(stage, move -> during(index, move)));
                stage = ((LazyStep) steps.get(steps.size() - 1)).stage();
            }
            firstBlock += summand.blocks().size();
        }
        if (steps.size() == before) {
            nothing(phase, keyIfNone);
        }
    }

    /** The whole matrix after one move on one summand; with −1, just after the split. */
    private Stage during(int current, int move) {
        List<Summand> summands = reduction.summands();
        Supplier<IntStream> all = () -> IntStream.range(0, summands.size());
        return panels.stage(
                () -> reduction.basis(all.get()
                        .mapToObj(k -> {
                            Summand summand = summands.get(k);
                            int reached = reached(k, current, move);
                            return reached < 0
                                    ? Basis.of(Matrix.identity(summand.form().rows()))
                                    : summand.moves().get(reached).basis();
                        })
                        .toList()),
                () -> join(
                        all.get()
                                .boxed()
                                .flatMap(k ->
                                        SummandSteps.parts(summands.get(k), k, reached(k, current, move), relation)
                                                .stream())
                                .toList(),
                        singular));
    }

    /** The last move made on a summand, or −1. The pairs go first, though they stand later in the matrix. */
    private int reached(int index, int current, int move) {
        if (index == current || current < 0) {
            return move;
        }
        Summand summand = reduction.summands().get(index);
        boolean pair = summand.eigenvalue().isPair();
        boolean earlier = pair == reduction.summands().get(current).eigenvalue().isPair() ? index < current : pair;
        return earlier ? summand.moves().size() - 1 : -1;
    }

    private void result(Matrix given, Matrix transform) {
        Stage last = stage;
        Supplier<Panel> canonical = new Lazy<>(
                () -> new Panel("C", Block.directSum(blocks), last.whole().get().parts()));
        Supplier<Caption> caption = () -> Caption.of(
                relation,
                "result",
                "S^{‹adj›}AS" + Tex.equality(Tex.isExact(blocks)) + (blocks.size() <= 6 ? Tex.form(blocks) : "C"),
                blocks.size() == 1 ? Wording.text("result.one") : Wording.text("result.several", blocks.size()),
                relation == Relation.STAR ? "(b)" : "(a)",
                Wording.text(panels.noise() > 0 ? "result.rounded" : "result.unique"));
        steps.add(LazyStep.of(Phase.RESULT, Kind.RESULT, new Stage(() -> transform, canonical), caption)
                .showing(panels.panel("A", () -> given, List.of(pending(given.rows()))), canonical));
    }

    private static List<Part> join(List<Part> first, List<Part> second) {
        List<Part> parts = new ArrayList<>(first);
        parts.addAll(second);
        return parts;
    }
}
