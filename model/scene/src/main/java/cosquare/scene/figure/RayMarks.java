package cosquare.scene.figure;

import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.CanonicalAngle;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/** The rays of one unit eigenvalue: it unfolds into its two square roots, and the signs keep one or both. */
final class RayMarks {
    private static final Sentence CANDIDATE_HINT =
            Sentence.words("One of the two rays that this eigenvalue allows. The signs decide between them.");

    /** The blocks on a ray from one beat on. Rays of several orders may become known at different steps. */
    private record Span(
            int beat,
            Set<Integer> blocks,
            int order,
            Formula label,
            Formula exchangedLabel,
            List<Formula> angles,
            List<Sentence> hints,
            String spoken) {}

    private final Schedule timeline;
    private final Point eigenvalue;
    private final double half;
    private final int unfolds;
    private final List<Formula> candidates;
    private final int decided;
    /** The beat from which the blocks are written with Γ. */
    private final OptionalInt exchanges;

    private final Set<Integer> blocks;
    private final List<List<Span>> sides = List.of(new ArrayList<>(), new ArrayList<>());

    RayMarks(
            Decomposition answer,
            int index,
            Set<Integer> blocks,
            List<CanonicalAngle> angles,
            Schedule timeline,
            Captions captions) {
        eigenvalue = Point.of(answer.spectrum().get(index).value());
        this.blocks = blocks;
        this.timeline = timeline;
        unfolds = timeline.when(new Fact.Candidates(index));
        decided = blocks.stream().mapToInt(timeline::beatOf).max().orElse(0);
        Value candidate =
                Objects.requireNonNull(answer.trace().summands().get(index).candidate());
        half = candidate.angle();
        candidates = List.of(Captions.candidate(candidate), Captions.candidate(candidate.negate()));
        exchanges = answer.options().gamma()
                ? OptionalInt.of(timeline.when(new Fact.Exchanged(index)))
                : OptionalInt.empty();
        for (int side = 0; side < 2; side++) {
            boolean upper = side == 0;
            List<CanonicalAngle> rows = angles.stream()
                    .filter(row -> row.direction().equals(candidate) == upper)
                    .toList();
            int[] moments = rows.stream()
                    .flatMap(row -> row.blocks().stream())
                    .mapToInt(timeline::beatOf)
                    .distinct()
                    .sorted()
                    .toArray();
            for (int beat : moments) {
                sides.get(side).add(stage(beat, knownBy(beat, rows, timeline), captions));
            }
        }
    }

    private static List<CanonicalAngle> knownBy(int beat, List<CanonicalAngle> rows, Schedule timeline) {
        return rows.stream()
                .map(row -> new CanonicalAngle(
                        row.direction(),
                        row.order(),
                        row.blocks().stream()
                                .filter(block -> timeline.beatOf(block) <= beat)
                                .toList()))
                .filter(row -> row.multiplicity() > 0)
                .toList();
    }

    private static Span stage(int beat, List<CanonicalAngle> rows, Captions captions) {
        var direction = rows.get(0).direction();
        Sentence hint = captions.rayHint(rows, true);
        return new Span(
                beat,
                rows.stream().flatMap(row -> row.blocks().stream()).collect(Collectors.toSet()),
                rows.stream().mapToInt(CanonicalAngle::order).max().orElse(1),
                captions.ray(rows, false),
                captions.ray(rows, true),
                List.of(Numbers.angle(direction, true), Numbers.angle(direction, false)),
                List.of(hint, captions.rayHint(rows, false)),
                hint.plain());
    }

    void addTo(MarkLayers frame) {
        double unfolded = frame.moment.of(unfolds);
        if (frame.moment.beat() >= unfolds && frame.detailed(blocks)) {
            Look guide = frame.look(Role.UNIT_GUIDE, blocks, Sentence.EMPTY).faded(Motion.between(unfolded, 0, 0.25));
            frame.add(new Mark.Line(List.of(Point.ORIGIN, eigenvalue), 1, guide));
        }
        for (int side = 0; side < 2; side++) {
            Span stage = null;
            for (Span next : sides.get(side)) {
                stage = next.beat <= frame.moment.beat() ? next : stage;
            }
            double kept = stage == null ? 0 : frame.moment.of(sides.get(side).get(0).beat);
            if (unfolded > 0 && frame.moment.of(decided) < 1 && kept < 1) {
                candidate(frame, side, unfolded, kept, stage == null);
            }
            if (stage != null) {
                ray(frame, half + side * Math.PI, stage, kept);
            }
        }
    }

    private void candidate(MarkLayers frame, int side, double unfolded, double kept, boolean open) {
        double end = half + side * Math.PI;
        double dropped = open ? Motion.between(frame.moment.of(decided), 0.25, 0.9) : Motion.between(kept, 0.6, 0.9);
        Look look = frame.look(Role.CANDIDATE, blocks, CANDIDATE_HINT).faded(1 - dropped);
        double angle = Motion.mix(2 * half, end, Motion.between(unfolded, 0.2, 0.9));
        double drawn = Motion.between(unfolded, 0, 0.25) * (open ? 1 - 0.3 * dropped : 1);
        frame.add(new Mark.Ray(angle, 1, drawn, look));
        if (open || kept < 0.5) {
            Formula name = candidates.get(side);
            double strength = Motion.between(unfolded, 0.8, 1) * (open ? 1 : 1 - 2 * kept);
            frame.add(new Mark.Label(new Point(0, end), Mark.Ray.LENGTH, end, name, look.faded(strength)));
        }
    }

    /** The factor before Γₙ turns n − 1 right angles away from the ray, which itself stays. */
    private static void factor(MarkLayers frame, double angle, Span stage, double progress) {
        int quarters = (stage.order - 1) % 4;
        if (quarters == 0) {
            return;
        }
        double end = angle + quarters * Math.PI / 2 * Motion.between(progress, 0.1, 0.7);
        Look ghost =
                frame.look(Role.CANDIDATE, stage.blocks, Sentence.EMPTY).faded(0.7 * Motion.between(progress, 0, 0.15));
        frame.add(new Mark.Ray(end, 1, 1 / Mark.Ray.LENGTH, ghost));
        frame.add(new Mark.Arc(0.45, angle, end, 1, ghost.as(Role.ANGLE)));
        double middle = angle + quarters * Math.PI / 4;
        Formula times =
                Formula.of("\\times i^{‹1›}", stage.order == 2 ? Formula.empty() : Formula.of(stage.order - 1L));
        frame.add(new Mark.Label(
                new Point(0, middle), 0.45, middle, times, ghost.faded(Motion.between(progress, 0.4, 0.7))));
    }

    private void ray(MarkLayers frame, double angle, Span stage, double kept) {
        int unit = frame.degrees ? 0 : 1;
        Look look = frame.look(Role.RAY, stage.blocks, stage.hints.get(unit));
        double weight = frame.size * Math.min(0.3 + 0.7 * stage.order, 3.2);
        frame.add(new Mark.Ray(angle, weight, Motion.between(kept, 0.05, 0.75), look.faded(kept == 0 ? 0 : 1)));
        if (kept < 0.5) {
            return;
        }
        Look late = look.faded(Motion.between(kept, 0.6, 1));
        frame.say(stage.spoken);
        double exchanged = exchanges.isEmpty() ? 0 : frame.moment.of(exchanges.getAsInt());
        double swap = Motion.between(exchanged, 0.55, 1);
        frame.add(new Mark.Label(
                new Point(0, angle),
                Mark.Ray.LENGTH,
                angle,
                swap < 0.5 ? stage.label : stage.exchangedLabel,
                stage.angles.get(unit),
                late.faded(Math.abs(2 * swap - 1))));
        if (exchanges.equals(OptionalInt.of(frame.moment.beat())) && frame.moment.beat() != decided) {
            factor(frame, angle, stage, exchanged);
            return;
        }
        if (frame.isSelected(stage.blocks) && angle > 0 && timeline.isOver(frame.moment)) {
            // The eigenvalue is as far again from the ray as the ray is from 1.
            double inner = angle < Math.PI ? 0.3 : 0.2;
            Look arc = late.inert().as(Role.ANGLE);
            frame.add(new Mark.Arc(1, angle, 2 * angle, 6.5, arc.faded(0.25)));
            frame.add(new Mark.Arc(inner, 0, angle, 1, arc));
        }
    }
}
