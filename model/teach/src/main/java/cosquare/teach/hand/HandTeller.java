package cosquare.teach.hand;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Scalar;
import cosquare.scene.figure.Fact;
import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Formula;
import cosquare.scene.style.Ink;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.trace.Regularization;
import cosquare.solve.witness.Evidence;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.Pass;
import cosquare.solve.working.RowReduction;
import cosquare.solve.working.Tableau;
import cosquare.solve.working.Working;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Handwork;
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
import java.util.stream.IntStream;

/** Tells a reduction as it is done on paper: every operation on a column and its row, and the working that chose it. */
public final class HandTeller {
    /** Up to this order the last product is written among the lines. */
    private static final int LARGEST_WRITTEN = 3;

    private final HandContext context;
    private final Decomposition answer;
    private final Working working;
    private final Voice voice;

    private HandTeller(Decomposition answer, Working working) {
        this.answer = answer;
        this.working = working;
        context = HandContext.of(answer, working.evidence());
        voice = context.voice();
    }

    public static Story tell(Decomposition answer) {
        return Working.of(answer)
                .map(working -> new HandTeller(answer, working).story())
                .orElseGet(() -> declined(answer));
    }

    /** One step that says why there is no working, and gives the answer. */
    private static Story declined(Decomposition answer) {
        int n = answer.matrix().rows();
        String reason = n > Working.LARGEST
                ? "declined.order"
                : Working.hasModerateEntries(answer) ? "declined.rounding" : "declined.size";
        Voice voice = Voice.of("hand.", answer.relation());
        Snapshots snapshots = new Snapshots(answer);
        Script script = new Script(snapshots.start());
        Snapshot end = snapshots.end(answer::transform);
        script.add(
                        StepId.of("result"),
                        Phase.RESULT,
                        voice.say("chapter.result").plain(),
                        () -> voice.caption(
                                "declined",
                                List.of(voice.math("S^{‹adj›}AS = C")),
                                voice.say(reason, Working.LARGEST, n)))
                .doing(new Handwork.Calculated())
                .revealing(Fact.found(answer.everyBlock()))
                .revealing(Fact.besidesBlocks(answer))
                .reaching(end)
                .showing(() -> StepMatrices.still(end.whole().get()));
        return script.story();
    }

    private Story story() {
        Evidence.Way way = working.evidence().way();
        question(way);
        OperationSteps peels = new OperationSteps(context);
        int peeled = 0;
        for (Pass pass : working.peeling()) {
            if (pass.kind() == Pass.Kind.ENDS) {
                ends(pass);
            }
            pass.legs().forEach(leg -> peels.add(leg, true));
            peeled += pass.legs().size();
        }
        if (!working.peeling().isEmpty()) {
            rest(working.after(peeled));
        }
        if (way == Evidence.Way.SPECIAL_VECTORS) {
            new RootWorking(context).add();
        }
        OperationSteps steps = new OperationSteps(context);
        int split = working.untilScaling();
        working.legs().subList(peeled, split).forEach(leg -> steps.add(leg, false));
        if (way == Evidence.Way.SQUARES) {
            diagonal(working.after(split));
        }
        working.legs().stream().skip(split).forEach(leg -> steps.add(leg, false));
        result(working.end()).revealing(way == Evidence.Way.AS_IT_STANDS ? Fact.found(answer.everyBlock()) : Set.of());
        return context.script().story();
    }

    private void question(Evidence.Way way) {
        Matrix a = answer.matrix();
        boolean equal = a.minus(a.adjoint(answer.relation())).mayBeZero();
        String plan = switch (way) {
            case AS_IT_STANDS -> "plan.standing";
            case SQUARES -> "plan.eliminate";
            case SPECIAL_VECTORS -> working.peeling().isEmpty() ? "plan.vectors" : "plan.peel";
        };
        context.working(
                        StepId.of("question"),
                        Phase.REGULARIZE,
                        "question",
                        () -> voice.caption(
                                "question",
                                List.of(voice.math("S = I, \\quad S^{‹adj›}AS = A")),
                                voice.say(context.key("question")),
                                voice.say(plan, voice.say(equal ? "plan.equal" : "plan.multiple"))))
                .showing(() -> StepMatrices.still(Panel.plain(Formula.of("A"), a)));
    }

    private void ends(Pass pass) {
        Regularization.Round round = answer.trace().regularization().rounds().get(pass.round());
        boolean first = pass.round() == 0;
        Formula corner = Formula.of(first ? "A" : "K");
        context.working(StepId.of("null", pass.round()), Phase.REGULARIZE, "singular", () -> {
            RowReduction reduction = Working.ends(pass.before(), round);
            List<Formula> lines = new ArrayList<>(
                    List.of(Calculations.equation(voice.math("‹1›^{‹adj›}", corner), reduction.start())));
            lines.addAll(Calculations.lines(reduction));
            return voice.caption("null", lines, corner, voice.say(first ? "null.first" : "null.later", round.order()));
        });
    }

    /** What the regularization leaves. */
    private void rest(Tableau split) {
        Matrix regular = working.evidence().regular();
        Formula singular = Blocks.form(
                answer.singularBlocks().stream().map(answer.blocks()::get).toList());
        context.working(
                        StepId.of("rest"),
                        Phase.REGULARIZE,
                        "singular",
                        () -> regular.rows() == 0
                                ? voice.caption("no-rest", List.of(voice.math("S^{‹adj›}AS = ‹1›", singular)))
                                : voice.caption(
                                        "rest",
                                        List.of(
                                                voice.math(
                                                        "S^{‹adj›}AS = B \\oplus ‹1›, \\quad ‹2›",
                                                        singular,
                                                        Calculations.equation(Formula.of("B"), regular)),
                                                Calculations.equation(
                                                        Formula.of("R"),
                                                        split.transform().columns(0, regular.rows())))))
                .finding(answer.singularBlocks());
    }

    /** The diagonal that elimination reaches, before any square root. */
    private void diagonal(Tableau reached) {
        boolean star = answer.relation() == Relation.STAR;
        context.working(StepId.of("diagonal"), star ? Phase.SIGNS : Phase.GAMMA, "clear", () -> {
                    Matrix d = reached.matrix();
                    List<Scalar> entries = IntStream.range(0, d.rows())
                            .mapToObj(k -> d.get(k, k))
                            .toList();
                    List<Formula> lines = new ArrayList<>(List.of(voice.math(
                            "S = ‹1›, \\quad S^{‹adj›}AS = ‹2›",
                            Nearness.tidy(reached.transform()),
                            Nearness.tidy(d))));
                    boolean signed = (star || isReal(answer.matrix()))
                            && entries.stream().allMatch(entry -> Nearness.isNoise(entry.im(), entry.log2Abs()));
                    if (signed) {
                        lines.add(voice.say("diagonal.count", count(entries, 1), count(entries, -1), count(entries, 0))
                                .formula()
                                .inked(Ink.LAYER));
                    }
                    return voice.caption(
                            "diagonal", lines, voice.say(context.key("diagonal") + (signed ? ".signed" : "")));
                })
                .finding(answer.everyBlock());
    }

    private static boolean isReal(Matrix matrix) {
        return matrix.entries().stream().allMatch(entry -> entry.im().mayBeZero());
    }

    private static long count(List<Scalar> entries, int sign) {
        return entries.stream()
                .filter(entry -> (entry.mayBeZero() ? 0 : entry.sign()) == sign)
                .count();
    }

    private Script.Draft result(Tableau reached) {
        Matrix s = reached.transform();
        Snapshots snapshots = new Snapshots(answer);
        Snapshot end = snapshots.end(() -> s);
        boolean small = s.rows() <= LARGEST_WRITTEN;
        Script.Draft step = context.working(StepId.of("result"), Phase.RESULT, "result", () -> {
                    Formula form = Blocks.form(answer.blocks());
                    List<Formula> lines = small
                            ? List.of(
                                    voice.math(
                                            "S = ‹1›, \\quad AS = ‹2›",
                                            Nearness.tidy(s),
                                            Nearness.tidy(answer.matrix().times(s))),
                                    voice.math("S^{‹adj›}(AS) = ‹1› = ‹2›", answer.canonical(), form))
                            : List.of(voice.math("S^{‹adj›}AS = ‹1›", form));
                    return voice.caption(
                            "result",
                            lines,
                            voice.say(answer.diagnostics() == null ? context.key("result.unique") : "result.rounded"));
                })
                .revealing(Fact.besidesBlocks(answer))
                .reaching(end);
        return small ? step : step.showing(() -> snapshots.product(end));
    }
}
