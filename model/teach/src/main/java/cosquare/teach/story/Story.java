package cosquare.teach.story;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Lazy;
import cosquare.scene.figure.Schedule;
import cosquare.scene.text.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** A derivation, told at one depth. */
public final class Story {
    public static final Story EMPTY = new Story(List.of());

    private final List<Step> steps;
    /** The beats are counted from the words, which a caller who wants only S does not wait for. */
    private final Lazy<int[]> starts = new Lazy<>(this::counted);

    private final Lazy<Schedule> timeline = new Lazy<>(this::scheduled);

    Story(List<Step> steps) {
        this.steps = steps;
    }

    public List<Step> steps() {
        return steps;
    }

    /** What each beat of the whole story does to the plane. */
    public Schedule timeline() {
        return timeline.get();
    }

    /** How many beats come before a step. After the last step, that is all of them. */
    public int beatsBefore(int step) {
        return starts.get()[step];
    }

    private int[] counted() {
        int[] before = new int[steps.size() + 1];
        for (int step = 0; step < steps.size(); step++) {
            Cancel.check();
            before[step + 1] = before[step] + steps.get(step).caption().beats().size();
        }
        return before;
    }

    /** A step whose beats have no pictures of their own moves the plane with its first. */
    private Schedule scheduled() {
        List<Schedule.Change> changes = new ArrayList<>();
        for (Step step : steps) {
            Cancel.check();
            List<Beat> beats = step.caption().beats();
            for (int k = 0; k < beats.size(); k++) {
                Schedule.Change whole = k == 0
                        ? new Schedule.Change(step.reveals(), step.cues())
                        : new Schedule.Change(Set.of(), List.of());
                changes.add(beats.get(k)
                        .visuals()
                        .map(own -> new Schedule.Change(own.reveals(), own.cues()))
                        .orElse(whole));
            }
        }
        return new Schedule(changes);
    }

    /** The S that it ends on. */
    public Matrix transform() {
        return steps.get(steps.size() - 1).transform();
    }

    /** The method that it ends on, if any. */
    public List<Sentence> method() {
        return steps.stream()
                .filter(step -> step.phase() == Phase.RESULT)
                .flatMap(step -> step.caption().beats().stream())
                .flatMap(beat -> beat.method().stream())
                .toList();
    }

    public OptionalInt indexOf(StepId id) {
        return IntStream.range(0, steps.size())
                .filter(index -> steps.get(index).id().equals(id))
                .findFirst();
    }
}
