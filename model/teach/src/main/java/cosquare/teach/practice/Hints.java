package cosquare.teach.practice;

import cosquare.scene.formula.Blocks;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.solve.working.Aim;
import cosquare.solve.working.Arrangement;
import cosquare.solve.working.Leg;
import cosquare.solve.working.Operation;
import cosquare.teach.hand.Reasons;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Voice;
import java.util.List;
import java.util.Set;

/** Words the next operation of a route as a hint. Where the factor can be read off the matrix, it is left to the user. */
final class Hints {
    private Hints() {}

    static Verdict of(Voice voice, Leg leg) {
        Operation operation = leg.operation();
        Sentence why = Reasons.of(leg.before().relation()).why(leg);
        if (leg.aim() instanceof Aim.Build build) {
            String role = build.block().size() == 1 ? "special" : "chain";
            return new Verdict(
                    Verdict.Tone.HINT,
                    voice.say(
                            build.first() ? "hint.build" : "hint.build.later",
                            Reasons.combination(build.coordinates()),
                            voice.say("hint.build." + role, Blocks.block(build.block()), build.position() + 1),
                            operation.to() + 1,
                            why),
                    List.of(blank(operation)));
        }
        boolean readable = !(leg.aim() instanceof Aim.Exchange);
        return new Verdict(
                Verdict.Tone.HINT, why, List.of(readable ? blank(operation) : Calculations.operation(operation, "c")));
    }

    private static Formula blank(Operation operation) {
        return Calculations.operation(operation, "c", Formula.of("?"));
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
        return diagonal
                ? Set.of(new Arrangement.Position(operation.from(), operation.from()))
                : leg.entry().map(Set::of).orElse(Set.of());
    }
}
