package cosquare.teach.hand;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Scalar;
import cosquare.scene.figure.Fact;
import cosquare.scene.formula.Tex;
import cosquare.scene.style.Ink;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.working.Aim;
import cosquare.solve.working.Leg;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.Tableau;
import cosquare.solve.working.Working;
import cosquare.teach.story.Handwork;
import cosquare.teach.story.Line;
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
import java.util.stream.IntStream;

/** Tells a reduction as it is done on paper: every operation on a column and its row, and the working that chose it. */
public final class HandTeller {
    /** Up to this order the last product is written among the lines. */
    private static final int LARGEST_WRITTEN = 3;

    private final HandContext desk;
    private final Decomposition answer;
    private final Voice voice;

    private HandTeller(HandContext desk) {
        this.desk = desk;
        answer = desk.answer();
        voice = desk.voice();
    }

    public static Story tell(Decomposition answer) {
        if (answer.matrix().rows() > Working.LARGEST) {
            return declined(answer, "declined.order");
        }
        if (!Working.hasModerateEntries(answer)) {
            return declined(answer, "declined.size");
        }
        Evidence evidence = Evidence.of(answer);
        return Working.of(answer, evidence)
                .map(route -> new HandTeller(HandContext.of(answer, evidence)).story(route))
                .orElseGet(() -> declined(answer, "declined.rounding"));
    }

    /** One step that says why there is no working, and gives the answer. */
    private static Story declined(Decomposition answer, String reason) {
        Voice voice = Voice.of("hand.", answer.relation());
        Snapshots stages = new Snapshots(answer);
        Script script = new Script(stages.start());
        Snapshot end = stages.end(answer::transform);
        script.add(
                        StepId.of("result"),
                        Phase.RESULT,
                        voice.say("chapter.result"),
                        () -> voice.caption(
                                "declined",
                                List.of(Line.of("S^{‹adj›}AS = C")),
                                voice.say(
                                        reason,
                                        String.valueOf(Working.LARGEST),
                                        String.valueOf(answer.matrix().rows()))))
                .doing(new Handwork.Calculated())
                .revealing(Fact.found(answer.everyBlock()))
                .revealing(Fact.besidesBlocks(answer))
                .reaching(end)
                .showing(() -> StepMatrices.still(end.whole().get()));
        return script.story();
    }

    private Story story(Working route) {
        List<Leg> legs = route.legs();
        Evidence.Way way = desk.evidence().way();
        boolean standing = way == Evidence.Way.AS_IT_STANDS;
        boolean searches = !route.eliminates() && way == Evidence.Way.SPECIAL_VECTORS;
        question(standing ? "standing" : route.eliminates() ? "eliminate" : searches ? "vectors" : "squares");
        if (searches) {
            new SingularWorking(desk).add();
            new RootWorking(desk).add();
        }
        int split = (int) legs.stream()
                .map(Leg::aim)
                .takeWhile(aim -> aim instanceof Aim.Clear || aim instanceof Aim.Pivot || aim instanceof Aim.Build)
                .count();
        OperationSteps steps = new OperationSteps(desk);
        IntStream.range(0, split).forEach(k -> steps.add(legs.get(k), k));
        if (!standing && route.eliminates()) {
            diagonal(split == 0 ? Tableau.start(answer) : legs.get(split - 1).after());
        }
        IntStream.range(split, legs.size()).forEach(k -> steps.add(legs.get(k), k));
        Script.Draft last = result(
                legs.isEmpty()
                        ? Tableau.start(answer)
                        : legs.get(legs.size() - 1).after());
        if (standing || !(searches || route.eliminates())) {
            last.revealing(Fact.found(answer.everyBlock()));
        }
        return desk.script().story();
    }

    private void question(String plan) {
        Matrix a = answer.matrix();
        boolean equal = a.minus(a.adjoint(answer.relation())).mayBeZero();
        desk.working(
                        StepId.of("question"),
                        Phase.REGULARIZE,
                        "question",
                        () -> voice.caption(
                                "question",
                                List.of(Line.of("S = I,\\quad", "S^{‹adj›}AS = A")),
                                voice.say(desk.key("question")),
                                voice.say("plan." + plan, voice.say(equal ? "plan.equal" : "plan.multiple"))))
                .showing(() -> StepMatrices.still(Panel.plain("A", a)));
    }

    /** The diagonal that elimination reaches, before any square root. */
    private void diagonal(Tableau reached) {
        boolean star = answer.relation() == Relation.STAR;
        desk.working(StepId.of("diagonal"), star ? Phase.SIGNS : Phase.GAMMA, "clear", () -> {
                    Matrix d = reached.matrix();
                    List<Scalar> entries = IntStream.range(0, d.rows())
                            .mapToObj(k -> d.get(k, k))
                            .toList();
                    List<Line> lines = new ArrayList<>(List.of(Line.of(
                            "S" + HandFormulas.equal(reached.transform()) + ",\\quad",
                            "S^{‹adj›}AS" + HandFormulas.equal(d))));
                    boolean signed = (star || isReal(answer.matrix()))
                            && entries.stream().allMatch(entry -> Nearness.isNoise(entry.im(), entry.log2Abs()));
                    if (signed) {
                        lines.add(Line.of()
                                .and(
                                        voice.say(
                                                "diagonal.count",
                                                String.valueOf(count(entries, 1)),
                                                String.valueOf(count(entries, -1)),
                                                String.valueOf(count(entries, 0))),
                                        Ink.LAYER));
                    }
                    return voice.caption(
                            "diagonal",
                            lines,
                            voice.say(desk.key("diagonal") + (signed ? ".signed" : "")),
                            String.valueOf(answer.rank()));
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
        Snapshots stages = new Snapshots(answer);
        Snapshot end = stages.end(() -> s);
        boolean small = s.rows() <= LARGEST_WRITTEN;
        Script.Draft step = desk.working(StepId.of("result"), Phase.RESULT, "result", () -> {
                    String form = Tex.equality(Tex.isExact(answer.blocks())) + Tex.form(answer.blocks());
                    List<Line> lines = small
                            ? List.of(
                                    Line.of(
                                            "S" + HandFormulas.equal(s) + ",\\quad",
                                            "AS"
                                                    + HandFormulas.equal(
                                                            answer.matrix().times(s))),
                                    Line.of("S^{‹adj›}(AS)" + HandFormulas.equal(answer.canonical()), form))
                            : List.of(Line.of("S^{‹adj›}AS", form));
                    return voice.caption(
                            "result",
                            lines,
                            voice.say(
                                    answer.diagnostics() == null
                                            ? (answer.relation() == Relation.STAR
                                                    ? "result.unique.star"
                                                    : "result.unique.transpose")
                                            : "result.rounded"));
                })
                .revealing(Fact.besidesBlocks(answer))
                .reaching(end);
        return small ? step : step.showing(() -> stages.product(end));
    }
}
