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

    private final TreeMap<Integer, Span> byBeat = new TreeMap<>();

    SingularMarks(List<Integer> blocks, Schedule timeline, Captions captions) {
        for (int beat : blocks.stream().map(timeline::beatOf).distinct().toList()) {
            Set<Integer> known = new TreeSet<>(blocks.stream()
                    .filter(block -> timeline.beatOf(block) <= beat)
                    .toList());
            Sentence hint = captions.singularHint(known);
            byBeat.put(beat, new Span(known, captions.sum(known, Formula.empty()), hint, hint.plain()));
        }
    }

    void addTo(MarkLayers frame) {
        Map.Entry<Integer, Span> latest = byBeat.floorEntry(frame.moment.beat());
        double shown = latest == null ? 0 : Motion.between(frame.moment.of(byBeat.firstKey()), 0.35, 0.95);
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
