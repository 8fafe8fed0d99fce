package cosquare.teach.hand;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.scene.formula.Formula;
import cosquare.solve.working.Aim;
import cosquare.solve.working.Leg;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.Operation;
import cosquare.solve.working.Tableau;
import cosquare.teach.story.Beat;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Handwork;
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

/** One step for each operation of a working, numbered as they come. */
final class OperationSteps {
    private final HandContext context;
    private int count;

    OperationSteps(HandContext context) {
        this.context = context;
    }

    /** {@code peeling} tells whether it is part of the regularization. */
    Script.Draft add(Leg leg, boolean peeling) {
        Aim aim = leg.aim();
        Phase sides = context.relation() == Relation.STAR ? Phase.SIGNS : Phase.GAMMA;
        boolean splits = aim instanceof Aim.Build || aim instanceof Aim.Clear || aim instanceof Aim.Pivot;
        String chapter = peeling ? "singular" : aim instanceof Aim.Build ? "columns" : splits ? "clear" : "finish";
        Tableau after = leg.after();
        Formula name = context.voice().math("S^{‹adj›}AS");
        Supplier<Panel> whole = () -> Panel.plain(name, Nearness.tidy(after.matrix()));
        return context.script()
                .add(
                        StepId.of(peeling ? "peel" : "operation", count++),
                        peeling ? Phase.REGULARIZE : splits ? Phase.SPLIT : sides,
                        context.voice().say("chapter." + chapter).plain(),
                        () -> caption(leg))
                .doing(new Handwork.Operated(leg.before(), leg.operation()))
                .about(aim instanceof Aim.Build build ? List.of(build.index()) : List.of())
                .reaching(new Snapshot(after::transform, whole))
                .showing(() -> StepMatrices.of(
                                Panel.plain(name, Nearness.tidy(leg.before().matrix())),
                                whole.get(),
                                StepMatrices.Link.BECOMES)
                        .naming(List.of(Panel.plain(Formula.of("S"), after.transform()))));
    }

    private Caption caption(Leg leg) {
        Voice voice = context.voice();
        Operation operation = leg.operation();
        List<Beat> beats = new ArrayList<>();
        Formula vector = Formula.empty();
        if (leg.aim() instanceof Aim.Build build) {
            vector = context.vector(build.index(), build.position());
            Matrix x = context.evidence().sorted().get(build.index()).columns().columns();
            beats.add(new Beat(
                    voice.say(
                            build.first() ? "build.first" : "build.later",
                            vector,
                            Reasons.combination(build.coordinates())),
                    List.of(voice.math(
                            "‹1› = ‹2›^{T}",
                            vector,
                            Nearness.tidy(x.columns(build.position(), build.position() + 1)
                                    .transpose())))));
        }
        boolean quotes = !(leg.aim() instanceof Aim.Build
                || leg.aim() instanceof Aim.Order
                || leg.aim() instanceof Aim.Exchange
                || leg.aim() instanceof Aim.Fit
                || leg.aim() instanceof Aim.End
                || leg.aim() instanceof Aim.Last);
        boolean conjugated =
                context.relation() == Relation.STAR && !operation.factor().im().mayBeZero();
        beats.add(new Beat(
                voice.say(
                        "operation",
                        voice.sayIf(quotes, "before"),
                        new Reasons(voice).why(leg),
                        voice.say(conjugated ? "rows.conjugate" : "rows.same")),
                List.of(Calculations.both(operation, context.relation()))));
        return new Caption(
                voice.say(Reasons.key(leg) + ".title", operation.to() + 1, operation.from() + 1, vector), beats, "");
    }
}
