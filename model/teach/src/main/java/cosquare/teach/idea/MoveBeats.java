package cosquare.teach.idea;

import cosquare.scene.diagram.Listing;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Operator;
import cosquare.solve.working.Arrangement.Position;
import cosquare.solve.working.Leg;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.Operation;
import cosquare.solve.working.Tableau;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Phase;
import cosquare.teach.story.StepId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Tells changes of basis by elementary moves, each with its table and its arrows. */
record MoveBeats(Narration story) {
    /** Up to this order the table is written out after the column, and after the row. */
    private static final int LARGEST_WRITTEN = 4;

    /** The step that says what the moves and the arrows are. */
    void introduce(Tableau start) {
        story.step(StepId.of("moves"), Phase.REGULARIZE, "question", List.of(), "moves");
        Formula rowFactor = Formula.of(story.star ? "\\bar{t}" : "t");
        story.say("moves.three")
                .why("moves.why")
                .picture(Listing.of(
                        List.of("Move", "Column j", "Then row j"),
                        List.of(
                                Listing.Row.of(
                                        Formula.of("s_{j} \\leftarrow s_{j} + ts_{k}"),
                                        story.words("moves.gains", Formula.of("t"), "column")
                                                .formula(),
                                        story.words("moves.gains", rowFactor, "row")
                                                .formula()),
                                Listing.Row.of(
                                        Formula.of("s_{j} \\leftarrow ts_{j}, t \\ne 0"),
                                        story.words("moves.times", Formula.of("t"))
                                                .formula(),
                                        story.words("moves.times", rowFactor).formula()),
                                Listing.Row.of(
                                        Formula.of("s_{j} \\leftrightarrow s_{k}"),
                                        story.words("moves.swaps", "column").formula(),
                                        story.words("moves.swaps", "row").formula()))));
        story.say("moves.arrows").picture(Tables.still(start, Set.of(), Set.of()));
    }

    /** One beat for some moves that have one purpose. */
    Narration.Draft tell(List<Leg> legs, Set<Position> settled, String key, Object... fillers) {
        Leg only = legs.get(0);
        return story.move(legs, key, fillers)
                .show(List.of(written(legs)))
                .how(
                        story.order() > LARGEST_WRITTEN
                                ? List.of()
                                : legs.stream().map(MoveBeats::arithmetic).toList(),
                        only.operation() instanceof Operation.Swap ? "how.swap" : "how.move")
                .picture(Tables.moving(legs, settled));
    }

    static Formula written(List<Leg> legs) {
        return Compose.joined(
                Operator.AND,
                legs.stream()
                        .map(leg -> Calculations.operation(leg.operation(), "s"))
                        .toList());
    }

    private static Formula arithmetic(Leg leg) {
        return Formula.of(
                "‹1› \\xrightarrow{\\text{column}} ‹2› \\xrightarrow{\\text{row}} ‹3›",
                Nearness.tidy(leg.before().matrix()),
                Nearness.tidy(leg.before().halfway(leg.operation())),
                Nearness.tidy(leg.after().matrix()));
    }

    /** Runs of legs that are alike by some measure, none longer than the order. */
    static List<List<Leg>> runs(List<Leg> legs, Function<Leg, Object> measure) {
        List<List<Leg>> runs = new ArrayList<>();
        for (Leg leg : legs) {
            List<Leg> last = runs.isEmpty() ? List.of() : runs.get(runs.size() - 1);
            if (last.isEmpty()
                    || last.size() == leg.before().order()
                    || !measure.apply(last.get(0)).equals(measure.apply(leg))) {
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(leg);
        }
        return runs;
    }
}
