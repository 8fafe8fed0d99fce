package cosquare.scene.figure;

import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The square at the origin, which names the singular blocks that are known so far. */
final class SingularMarks {
    private record Span(Set<Integer> blocks, Formula label, Sentence hint, String spoken) {}

    private final TreeMap<Integer, Span> byStep = new TreeMap<>();

    SingularMarks(List<Integer> blocks, Schedule timeline, Captions captions) {
        for (int step : blocks.stream().map(timeline::stepOf).distinct().toList()) {
            Set<Integer> known = new TreeSet<>(blocks.stream()
                    .filter(block -> timeline.stepOf(block) <= step)
                    .toList());
            Sentence hint = captions.singularHint(known);
            byStep.put(step, new Span(known, captions.sum(known, Formula.empty()), hint, hint.plain()));
        }
    }

    void addTo(MarkLayers frame) {
        Map.Entry<Integer, Span> latest = byStep.floorEntry(frame.moment.step());
        double shown = latest == null ? 0 : Motion.between(frame.moment.of(byStep.firstKey()), 0.35, 0.95);
        if (latest != null && shown > 0) {
            Span stage = latest.getValue();
            Look look = frame.look(Role.SINGULAR, stage.blocks, stage.hint).faded(shown);
            double size = shown * (1 + 0.9 * Math.sin(Math.PI * shown));
            frame.add(new Mark.Dot(Point.ORIGIN, Mark.Symbol.SQUARE, stage.blocks.size(), size, look));
            frame.add(new Mark.Label(Point.ORIGIN, 1, -Math.PI / 4, stage.label, look));
            frame.say(stage.spoken);
        }
    }
}
