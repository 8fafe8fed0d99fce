package cosquare.scene.figure;

import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An eigenvalue on the plane, with its mirror: they appear, find each other, and are named by their blocks. */
final class EigenvalueMarks {
    /** What stays the same from frame to frame about one of the two points. */
    private record Spot(Point at, Formula bare, Formula named, Sentence hint, String spoken) {}

    private final int index;
    private final int count;
    private final int multiplicity;
    private final int appears;
    private final int sorts;
    private final int sized;
    private final Set<Integer> blocks;
    private final Spot spot;
    private final @Nullable Spot mirror;
    private final Formula sizes;
    private final Formula repeats;
    private final Formula outcome;
    private final int outcomeBeat;
    private final Role role;
    private final Role outcomeRole;

    /** {@code hasRays} says that rays will show this eigenvalue's blocks, so that its own label need not. */
    EigenvalueMarks(
            Decomposition answer,
            int index,
            Set<Integer> blocks,
            Schedule timeline,
            Captions captions,
            boolean hasRays) {
        Eigenvalue eigenvalue = answer.spectrum().get(index);
        this.index = index;
        this.count = answer.spectrum().size();
        this.multiplicity = eigenvalue.multiplicity();
        this.appears = timeline.when(Fact.Overall.EIGENVALUES);
        this.sorts = timeline.when(Fact.Overall.MIRRORS);
        this.sized = timeline.when(Fact.Overall.JORDAN_SIZES);
        this.blocks = blocks;
        this.repeats = Captions.multiplicity(eigenvalue);
        Formula name = captions.symbols().root(index);
        this.spot = spot(eigenvalue.value(), name, captions.eigenvalueHint(eigenvalue, false));
        Value other = eigenvalue.mirror();
        this.mirror = other == null
                ? null
                : spot(other, captions.symbols().mirror(index), captions.eigenvalueHint(eigenvalue, true));
        this.sizes = Captions.sizes(eigenvalue);
        this.outcome = hasRays ? Formula.empty() : captions.sum(blocks, eigenvalue.isPair() ? name : Formula.empty());
        this.outcomeBeat = blocks.stream().mapToInt(timeline::beatOf).max().orElse(0);
        this.role = eigenvalue.isPair() ? Role.PAIR : Role.UNIT;
        this.outcomeRole = captions.allPairs(blocks) ? Role.PAIR : Role.UNIT;
    }

    private static Spot spot(Value value, Formula name, Sentence hint) {
        Formula brief = Numbers.brief(value);
        return new Spot(
                Point.of(value), brief.marked(), Compose.joined(Operator.EQUALS, name, brief), hint, hint.plain());
    }

    List<Point> points() {
        return mirror == null ? List.of(spot.at) : List.of(spot.at, mirror.at);
    }

    void addTo(MarkLayers frame) {
        double appeared = Motion.inTurn(frame.moment.of(appears), index, count);
        if (frame.moment.beat() < appears) {
            return;
        }
        double mirrored = frame.moment.of(sorts);
        double sorted = Motion.between(mirrored, 0.55, 1);
        double settled = Motion.between(frame.moment.of(outcomeBeat), 0.2, 0.9);
        frame.say(spot.spoken);
        dot(frame, spot, mirror == null ? Mark.Symbol.DISC : Mark.Symbol.DIAMOND, appeared, sorted);
        double outwards = spot.at.angle() + (mirror == null ? 0.75 : 0);
        label(frame, spot, outwards, frame.moment.beat() < sized ? repeats : sizes, appeared, sorted);
        if (mirror == null) {
            // It is its own mirror, so its reflection only swells and settles.
            double swell = Math.sin(Math.PI * mirrored);
            frame.add(new Mark.Glow(
                    spot.at,
                    frame.size * (0.8 + swell),
                    frame.look(role, blocks, Sentence.EMPTY).faded(0.4 * swell)));
            outcome(frame, spot.at, spot.at.angle() + Math.PI - 0.7, settled);
            return;
        }
        dot(frame, mirror, Mark.Symbol.HOLLOW_DIAMOND, appeared, sorted);
        Look look = frame.look(Role.PAIR_LINK, blocks, spot.hint);
        double weight = frame.size * (1 + 0.5 * Math.sin(Math.PI * settled));
        frame.add(new Mark.Link(spot.at, mirror.at, weight, Motion.between(mirrored, 0, 0.7), look.faded(frame.size)));
        if (frame.detailed(blocks)) {
            // Under *congruence the two points are on one ray from the origin.
            boolean radial = Math.abs(spot.at.angle() - mirror.at.angle()) < 1e-9;
            if (radial) {
                frame.add(new Mark.Line(
                        List.of(mirror.at, Point.ORIGIN),
                        1,
                        look.inert().as(Role.PAIR_GUIDE).faded(sorted)));
            }
            label(frame, mirror, mirror.at.angle() - Math.PI / 2, Formula.empty(), appeared, sorted);
            outcome(frame, radial ? spot.at.towards(mirror.at, 0.3) : spot.at, spot.at.angle() + Math.PI / 2, settled);
        }
    }

    private void dot(MarkLayers frame, Spot which, Mark.Symbol symbol, double appeared, double sorted) {
        Look look = frame.look(role, blocks, which.hint);
        double size = frame.size * appeared * (1 + 0.9 * Math.sin(Math.PI * appeared));
        if (frame.isSelected(blocks)) {
            frame.add(new Mark.Glow(
                    which.at,
                    1.3 + 0.25 * Math.min(multiplicity, 4),
                    look.inert().faded(0.2)));
        }
        if (sorted < 1) {
            Look plain = look.as(Role.EIGENVALUE).faded(appeared * (1 - sorted));
            frame.add(new Mark.Dot(which.at, Mark.Symbol.DISC, multiplicity, size, plain));
        }
        if (sorted > 0) {
            frame.add(new Mark.Dot(which.at, symbol, multiplicity, size, look.faded(sorted)));
        }
    }

    private void label(MarkLayers frame, Spot which, double direction, Formula note, double appeared, double sorted) {
        boolean named = sorted > 0.5;
        Look look = frame.look(named ? role : Role.EIGENVALUE, blocks, which.hint)
                .faded(appeared * Math.abs(2 * sorted - 1));
        frame.add(new Mark.Label(which.at, 1, direction, named ? which.named : which.bare, note, look));
    }

    private void outcome(MarkLayers frame, Point at, double direction, double settled) {
        if (!outcome.isEmpty() && frame.moment.beat() >= sorts) {
            frame.add(new Mark.Label(
                    at,
                    1,
                    direction,
                    outcome,
                    frame.look(outcomeRole, blocks, spot.hint).faded(settled)));
        }
    }
}
