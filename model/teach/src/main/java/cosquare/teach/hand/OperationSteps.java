package cosquare.teach.hand;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.scene.formula.Tex;
import cosquare.solve.working.Aim;
import cosquare.solve.working.Leg;
import cosquare.solve.working.Operation;
import cosquare.solve.working.Tableau;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Handwork;
import cosquare.teach.story.Line;
import cosquare.teach.story.Panel;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Script;
import cosquare.teach.story.Snapshot;
import cosquare.teach.story.StepId;
import cosquare.teach.story.StepMatrices;
import cosquare.teach.story.Voice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** One step for each operation of a route. */
record OperationSteps(HandContext desk) {
    void add(Leg leg, int number) {
        Aim aim = leg.aim();
        Phase sides = desk.relation() == Relation.STAR ? Phase.SIGNS : Phase.GAMMA;
        boolean splits = aim instanceof Aim.Build || aim instanceof Aim.Clear || aim instanceof Aim.Pivot;
        String chapter = aim instanceof Aim.Build ? "columns" : splits ? "clear" : "finish";
        Tableau after = leg.after();
        String name = Tex.adjoint("S", desk.relation()) + "AS";
        Supplier<Panel> whole = () -> Panel.plain(name, HandFormulas.tidy(after.matrix()));
        Script.Draft step = desk.script()
                .add(
                        StepId.of("operation", number),
                        splits ? Phase.SPLIT : sides,
                        desk.voice().say("chapter." + chapter),
                        () -> caption(leg))
                .doing(new Handwork.Operated(leg.before(), leg.operation()))
                .reaching(new Snapshot(after::transform, whole))
                .showing(() -> StepMatrices.of(
                                Panel.plain(name, HandFormulas.tidy(leg.before().matrix())),
                                whole.get(),
                                StepMatrices.Link.BECOMES)
                        .naming(List.of(Panel.plain("S", after.transform()))));
        if (aim instanceof Aim.Build build) {
            step.about(List.of(build.index()));
        }
    }

    private Caption caption(Leg leg) {
        Voice voice = desk.voice();
        Operation operation = leg.operation();
        String key = Reasons.key(leg);
        List<Line> lines = new ArrayList<>();
        String vector = "";
        boolean quotes =
                leg.aim() instanceof Aim.Clear || leg.aim() instanceof Aim.Pivot || leg.aim() instanceof Aim.Normalize;
        String opening = voice.sayIf(quotes, "before");
        if (leg.aim() instanceof Aim.Build build) {
            vector = desk.vector(build.index(), build.position());
            Matrix x = desk.evidence().sorted().get(build.index()).columns().columns();
            lines.add(Line.of(vector
                    + HandFormulas.equal(
                            x.columns(build.position(), build.position() + 1).transpose()) + "^{T}"));
            opening = voice.say(
                    build.first() ? "build.first" : "build.later",
                    vector,
                    HandFormulas.combination(build.coordinates()));
        }
        lines.add(HandFormulas.both(operation, desk.relation()));
        boolean conjugated =
                desk.relation() == Relation.STAR && !operation.factor().im().mayBeZero();
        return new Caption(
                voice.prose(
                        key + ".title",
                        String.valueOf(operation.to() + 1),
                        String.valueOf(operation.from() + 1),
                        vector),
                voice.prose(
                        "operation",
                        opening,
                        new Reasons(voice).why(leg),
                        voice.say(conjugated ? "rows.conjugate" : "rows.same")),
                lines,
                "");
    }
}
