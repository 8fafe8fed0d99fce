package cosquare.teach.practice;

import cosquare.scene.formula.Tex;
import cosquare.scene.text.Prose;
import cosquare.solve.form.Block;
import cosquare.solve.working.Aim;
import cosquare.solve.working.Arrangement;
import cosquare.solve.working.Leg;
import cosquare.solve.working.Operation;
import cosquare.teach.hand.HandFormulas;
import cosquare.teach.hand.Reasons;
import cosquare.teach.story.Line;
import cosquare.teach.story.Voice;
import java.util.List;
import java.util.Set;

/** Words the next operation of a route as a hint. Where the factor can be read off the matrix, it is left to the user. */
final class Hints {
    private Hints() {}

    static Verdict of(Voice voice, Leg leg) {
        Operation operation = leg.operation();
        String why = Reasons.of(leg.before().relation()).why(leg);
        if (leg.aim() instanceof Aim.Build build) {
            String role = build.block() instanceof Block.Singular
                    ? "singular"
                    : build.block().size() == 1 ? "special" : "chain";
            return new Verdict(
                    Verdict.Tone.HINT,
                    voice.prose(
                            build.first() ? "hint.build" : "hint.build.later",
                            HandFormulas.combination(build.coordinates()),
                            voice.say(
                                    "hint.build." + role,
                                    Tex.block(build.block()),
                                    String.valueOf(build.position() + 1)),
                            String.valueOf(operation.to() + 1),
                            why),
                    List.of(blank(operation)));
        }
        boolean readable = !(leg.aim() instanceof Aim.Exchange);
        return new Verdict(
                Verdict.Tone.HINT,
                Prose.parse(why),
                List.of(readable ? blank(operation) : Line.of(HandFormulas.operation(operation, "c"))));
    }

    private static Line blank(Operation operation) {
        return Line.of(HandFormulas.operation(operation, "c", "{?}\\;"));
    }

    /** The entry that the operation is about, if there is one. */
    static Set<Arrangement.Position> marks(Leg leg) {
        Operation operation = leg.operation();
        if (leg.aim() instanceof Aim.Clear || (leg.aim() instanceof Aim.Pivot && operation instanceof Operation.Add)) {
            return Set.of(
                    new Arrangement.Position(operation.from(), operation.to()),
                    new Arrangement.Position(operation.to(), operation.from()));
        }
        boolean diagonal = leg.aim() instanceof Aim.Pivot || leg.aim() instanceof Aim.Normalize;
        return diagonal ? Set.of(new Arrangement.Position(operation.from(), operation.from())) : Set.of();
    }
}
