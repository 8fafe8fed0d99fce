package cosquare.teach.story;

import cosquare.algebra.matrix.Matrix;
import cosquare.scene.figure.Schedule;
import cosquare.scene.text.Sentence;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A derivation, told at one depth. */
public final class Story {
    public static final Story EMPTY = new Story(List.of());

    private final List<Step> steps;
    private final Schedule timeline;

    Story(List<Step> steps) {
        this.steps = steps;
        this.timeline = new Schedule(steps);
    }

    public List<Step> steps() {
        return steps;
    }

    public Schedule timeline() {
        return timeline;
    }

    /** The S that it ends on. */
    public Matrix transform() {
        return steps.get(steps.size() - 1).transform();
    }

    /** The method that it ends on, if any. */
    public List<Sentence> method() {
        return steps.get(steps.size() - 1).caption().beats().stream()
                .flatMap(beat -> beat.method().stream())
                .toList();
    }

    public OptionalInt indexOf(StepId id) {
        return IntStream.range(0, steps.size())
                .filter(index -> steps.get(index).id().equals(id))
                .findFirst();
    }
}
