package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Scalar;
import cosquare.scene.diagram.PairingTable;
import cosquare.scene.figure.Cue;
import cosquare.scene.figure.Fact;
import cosquare.scene.figure.Point;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Operator;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import cosquare.solve.working.Aim;
import cosquare.solve.working.Arrangement;
import cosquare.solve.working.Leg;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.Operation;
import cosquare.solve.working.Tableau;
import cosquare.solve.working.Working;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Quadratics;
import cosquare.teach.story.StepId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The short way for a matrix that is a multiple of its adjoint. For a real quadratic form, it completes squares. */
final class SquareSteps {
    private static final String NEW_LETTERS = "uvwprstk";

    private static final Formula PRIME = new Formula.Letter("′");

    private final Narration story;
    private final Working working;
    private final List<Formula> variables;

    /** The variables in which what is left of a quadratic form is written. */
    private final List<Formula> present;

    private final List<Formula> squares = new ArrayList<>();

    /** How many variables the squares so far account for. */
    private int squaresUpTo;

    SquareSteps(Narration story, Working working) {
        this.story = story;
        this.working = working;
        variables = Quadratics.variables(story.order());
        present = new ArrayList<>(variables);
    }

    void add() {
        List<Leg> clearing = working.legs().subList(0, working.untilScaling());
        Phase phase = story.star ? Phase.SIGNS : Phase.GAMMA;
        if (!clearing.isEmpty() && !story.quadratic) {
            new MoveBeats(story).introduce(working.start());
            Matrix a = story.answer.matrix();
            story.step(StepId.of("self-adjoint"), Phase.SPLIT, "squares", List.of(), "short");
            story.say(a.minus(a.adjoint(story.relation)).mayBeZero() ? "short.equal" : "short.multiple")
                    .why("short.why")
                    .picture(Tables.still(
                            working.start(), Tables.where(story.order(), (r, c) -> !r.equals(c)), Set.of()));
        }
        int told = 0;
        for (List<Leg> legs : MoveBeats.runs(clearing, SquareSteps::pivot)) {
            story.step(
                    StepId.of("square", told++),
                    Phase.SPLIT,
                    "squares",
                    List.of(),
                    "square",
                    story.quadratic ? present.get(pivotVariable(legs)) : Tables.vector("s", pivot(legs.get(0))));
            if (story.quadratic) {
                complete(legs);
            } else {
                legs.forEach(this::clear);
            }
        }
        Tableau diagonal = working.after(clearing.size());
        story.step(StepId.of("duals"), phase, "squares", List.of(), "diagonal");
        diagonal(diagonal);
        List<Integer> rays = story.answer.everyBlock().stream()
                .filter(block -> story.answer.blocks().get(block) instanceof Block.Ray)
                .toList();
        if (!rays.isEmpty() && story.order() > 1) {
            story.step(StepId.of("count", 0, 0), phase, "squares", List.of(), "inertia");
            story.say("inertia.rank", story.answer.rank());
            InertiaBeats.tell(
                    story,
                    rays,
                    sign -> IntStream.range(0, story.order())
                            .filter(k -> Math.signum(diagonal.matrix().get(k, k).real()) != sign)
                            .mapToObj(present::get)
                            .toList());
            story.offer(new Trials(story).ofSquares());
        }
    }

    private static int pivot(Leg leg) {
        return leg.aim() instanceof Aim.Clear clear ? clear.pivot() : ((Aim.Pivot) leg.aim()).pivot();
    }

    private static int pivotVariable(List<Leg> legs) {
        return legs.get(0).operation() instanceof Operation.Swap swap ? swap.from() : pivot(legs.get(0));
    }

    private void clear(Leg leg) {
        Operation operation = leg.operation();
        Matrix m = leg.before().matrix();
        String key = leg.aim() instanceof Aim.Clear
                ? "square.clear"
                : operation instanceof Operation.Swap ? "square.swap" : "square.add";
        new MoveBeats(story)
                .tell(
                        List.of(leg),
                        Set.of(),
                        key,
                        Tables.vector("s", operation.to()),
                        Tables.vector("s", operation.from()),
                        m.get(operation.from(), operation.from()),
                        m.get(operation.from(), operation.to()));
    }

    private PairingTable table(List<Leg> legs) {
        PairingTable moving = (PairingTable) Tables.moving(legs, Set.of())[0];
        return new PairingTable(
                List.copyOf(present),
                moving.states().stream()
                        .map(state -> new PairingTable.State(
                                state.cells(), state.changed(), state.settled(), Formula.empty()))
                        .toList());
    }

    /** What is left of the form from a variable on, after the squares so far. */
    private Formula whole(Tableau now, int from) {
        int n = story.order();
        List<Formula> terms = new ArrayList<>(squares);
        Matrix rest = Nearness.tidy(now.matrix()).block(from, n, from, n);
        if (!rest.mayBeZero()) {
            terms.add(Quadratics.form(rest, present.subList(from, n)));
        }
        return Compose.sum(terms);
    }

    private void complete(List<Leg> legs) {
        int p = pivot(legs.get(0));
        int n = story.order();
        for (int k = squaresUpTo; k < p; k++) {
            Scalar weight = legs.get(0).before().matrix().get(k, k);
            squares.addAll(weight.mayBeZero() ? List.of() : List.of(Quadratics.square(weight, present.get(k))));
        }
        squaresUpTo = p + 1;
        List<Leg> clearing = legs;
        if (legs.get(0).aim() instanceof Aim.Pivot) {
            Leg leg = legs.get(0);
            int other = leg.operation().from();
            clearing = legs.subList(1, legs.size());
            if (leg.operation() instanceof Operation.Swap) {
                Collections.swap(present, p, other);
                story.move(List.of(leg), "complete.swap", present.get(other), present.get(p))
                        .picture(table(List.of(leg)));
            } else {
                Formula old = present.set(other, new Formula.Letter(NEW_LETTERS.substring(p, p + 1)));
                story.move(List.of(leg), "complete.substitute", present.get(p), old, present.get(other))
                        .show("‹1› = ‹2› - ‹3›", present.get(other), old, present.get(p))
                        .show("q = ‹1›", whole(leg.after(), p))
                        .picture(table(List.of(leg)));
            }
        }
        Matrix m = clearing.get(0).before().matrix();
        Matrix row = m.block(p, p + 1, p, n).scaled(m.get(p, p).inverse());
        Formula inside = Calculations.combination(row.transpose(), k -> present.get(p + k));
        Formula square = Quadratics.square(m.get(p, p), inside);
        Formula expanded = Quadratics.form(row.transpose().times(row).scaled(m.get(p, p)), present.subList(p, n));
        List<List<Formula>> cells = Tables.numbers(m);
        story.say("complete.collect", present.get(p), m.get(p, p))
                .show("‹1› = ‹2›", square, expanded)
                .why("complete.why", p + 1)
                .picture(Tables.turning(
                        List.copyOf(present), cells, cells, Tables.where(n, (r, c) -> Math.min(r, c) == p)));
        Formula gone = present.get(p);
        squares.add(square);
        Tableau after = clearing.get(clearing.size() - 1).after();
        Formula result = whole(after, p + 1);
        Formula left = Formula.of(
                "(‹1›) - (‹2›) = ‹3›",
                Quadratics.form(Nearness.tidy(m).block(p, n, p, n), present.subList(p, n)),
                expanded,
                Quadratics.form(Nearness.tidy(after.matrix()).block(p + 1, n, p + 1, n), present.subList(p + 1, n)));
        present.set(p, Compose.power(gone, PRIME));
        story.move(clearing, "complete.subtract", gone, present.get(p))
                .show("q = ‹1›", result)
                .how(List.of(left), "how.subtract")
                .picture(table(clearing));
    }

    private void diagonal(Tableau reached) {
        int n = story.order();
        Matrix d = reached.matrix();
        Set<Arrangement.Position> entries = Tables.where(n, Integer::equals);
        List<List<Formula>> cells = Tables.numbers(d);
        if (story.quadratic) {
            present.replaceAll(name -> name.nodes().anyMatch(PRIME::equals) ? name : Compose.power(name, PRIME));
            Matrix forms = Nearness.tidy(reached.transform().inverse());
            story.say("diagonal.squares")
                    .show("q = ‹1›", Quadratics.squares(d, forms, variables))
                    .picture(Tables.turning(List.copyOf(present), cells, cells, entries));
            story.say("diagonal.inverse")
                    .show(List.of(Compose.joined(
                            Operator.AND,
                            IntStream.range(0, n)
                                    .mapToObj(k -> Formula.of(
                                            "‹1› = ‹2›",
                                            present.get(k),
                                            Calculations.combination(
                                                    forms.rows(k, k + 1).transpose(), variables::get)))
                                    .toList())))
                    .show("S^{-1} = ‹1›, \\quad S = ‹2›", forms, Nearness.tidy(reached.transform()))
                    .show("q = ‹1›, \\quad S^{T}AS = ‹2›", Quadratics.form(Nearness.tidy(d), present), Nearness.tidy(d))
                    .picture(Tables.withBasis(List.copyOf(present), reached, Set.of()));
        } else {
            story.say("diagonal.reached").picture(Tables.still(reached, entries, Set.of()));
        }
        Narration.Draft beat = story.say("diagonal.scaling")
                .plane(List.of(
                        story.quadratic
                                ? Tables.withBasis(List.copyOf(present), reached, entries)
                                : Tables.turning(Tables.vectors("s", n), cells, cells, entries)
                                        .atRest()))
                .revealing(Fact.found(story.answer.everyBlock()));
        IntStream.range(0, n)
                .filter(k -> !d.get(k, k).mayBeZero())
                .forEach(k -> beat.moving(new Cue.Landing(Point.of(Value.of(d.get(k, k))), Formula.empty())));
    }
}
