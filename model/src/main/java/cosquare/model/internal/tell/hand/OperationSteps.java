package cosquare.model.internal.tell.hand;

import cosquare.model.internal.formula.Tex;
import cosquare.model.internal.matrix.Matrix;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.story.Caption;
import cosquare.model.internal.story.Handwork;
import cosquare.model.internal.story.Line;
import cosquare.model.internal.story.Panel;
import cosquare.model.internal.story.Phase;
import cosquare.model.internal.story.Scene;
import cosquare.model.internal.story.Script;
import cosquare.model.internal.story.Stage;
import cosquare.model.internal.story.StepId;
import cosquare.model.internal.story.Voice;
import cosquare.model.internal.witness.route.Aim;
import cosquare.model.internal.witness.route.Leg;
import cosquare.model.internal.witness.route.Operation;
import cosquare.model.internal.witness.route.Tableau;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** One step for each operation of a route. */
record OperationSteps(Desk desk) {
    void add(Leg leg, int number) {
        Aim aim = leg.aim();
        Phase sides = desk.relation() == Relation.STAR ? Phase.SIGNS : Phase.GAMMA;
        boolean splits = aim instanceof Aim.Build || aim instanceof Aim.Clear || aim instanceof Aim.Pivot;
        String chapter = aim instanceof Aim.Build ? "columns" : splits ? "clear" : "finish";
        Tableau after = leg.after();
        String name = Tex.adjoint("S", desk.relation()) + "AS";
        Supplier<Panel> whole = () -> Panel.plain(name, Chalk.tidy(after.matrix()));
        Script.Draft step = desk.script()
                .add(
                        StepId.of("operation", number),
                        splits ? Phase.SPLIT : sides,
                        desk.voice().say("chapter." + chapter),
                        () -> caption(leg))
                .doing(new Handwork.Operated(leg.before(), leg.operation()))
                .reaching(new Stage(after::transform, whole))
                .showing(() -> Scene.of(
                                Panel.plain(name, Chalk.tidy(leg.before().matrix())), whole.get(), Scene.Link.BECOMES)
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
                    + Chalk.equal(
                            x.columns(build.position(), build.position() + 1).transpose()) + "^{T}"));
            opening = voice.say(
                    build.first() ? "build.first" : "build.later", vector, Chalk.combination(build.coordinates()));
        }
        lines.add(Chalk.both(operation, desk.relation()));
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
