package cosquare.teach.story;

import cosquare.scene.figure.Schedule;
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

    public OptionalInt indexOf(StepId id) {
        return IntStream.range(0, steps.size())
                .filter(index -> steps.get(index).id().equals(id))
                .findFirst();
    }
}
