package cosquare.teach.card;

import cosquare.scene.figure.Moment;
import cosquare.teach.story.Step;
import cosquare.teach.story.Story;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The stops of a derivation as it is played: its beats, with each long run of like steps folded into one. */
public final class Stops {
    /** A run of like parts is folded when it has more than this many, and the first two stay open. */
    private static final int LONGEST_OPEN_RUN = 5;

    private static final int KEPT_OPEN = 2;

    /**
     * One beat of the step {@code first}, or the steps from {@code first} to {@code last} shown as one.
     *
     * @param parts how many like things a folded stop stands for; 0 for a beat
     * @param beat counted from 0 within the step
     */
    public record Stop(int first, int last, int parts, int beat) {
        public boolean isFolded() {
            return parts > 0;
        }

        /** The stop at which its step opens. */
        public Stop opening() {
            return new Stop(first, last, parts, 0);
        }
    }

    private final Story story;
    private final List<Step> steps;
    private final List<Stop> stops = new ArrayList<>();

    /** A run is not folded if its first step is {@code opened}. */
    public Stops(Story story, Predicate<Step> opened) {
        this.story = story;
        this.steps = story.steps();
        for (int start = 0, end; start < steps.size(); start = end) {
            List<Integer> parts = new ArrayList<>(List.of(start));
            for (end = start + 1; end < steps.size() && areAlike(steps.get(start), steps.get(end)); end++) {
                if (!steps.get(end).turn().equals(steps.get(end - 1).turn())) {
                    parts.add(end);
                }
            }
            boolean folds = parts.size() > LONGEST_OPEN_RUN && !opened.test(steps.get(start));
            int open = folds ? parts.get(KEPT_OPEN) : end;
            for (int step = start; step < open; step++) {
                for (int beat = 0; beat < story.beatsBefore(step + 1) - story.beatsBefore(step); beat++) {
                    stops.add(new Stop(step, step, 0, beat));
                }
            }
            if (folds) {
                stops.add(new Stop(open, end - 1, parts.size() - KEPT_OPEN, 0));
            }
        }
    }

    private static boolean areAlike(Step first, Step other) {
        return first.turn().isPresent()
                && first.turn().map(Step.Repeat::things).equals(other.turn().map(Step.Repeat::things));
    }

    public int size() {
        return stops.size();
    }

    public Stop stop(int index) {
        return stops.get(index);
    }

    /** The first step of a stop. */
    public Step step(int index) {
        return steps.get(stops.get(index).first);
    }

    public List<String> chapters() {
        return steps.stream().map(Step::chapter).distinct().toList();
    }

    /** The stop at which a chapter begins. */
    public int startOf(String chapter) {
        return IntStream.range(0, size())
                .filter(index -> step(index).chapter().equals(chapter))
                .findFirst()
                .orElse(0);
    }

    /** How many stops come before a step. A folded one that holds the step counts. */
    public int before(int step) {
        return (int) stops.stream().takeWhile(stop -> stop.first < step).count();
    }

    /** The place of a stop's first beat in the whole story. */
    public int beat(int index) {
        return story.beatsBefore(stop(index).first) + stop(index).beat;
    }

    /** A folded stop hurries through its beats. */
    public Moment moment(int index, double progress) {
        Stop stop = stop(index);
        double through = progress * (stop.isFolded() ? story.beatsBefore(stop.last + 1) - beat(index) : 1);
        int done = Math.max(0, (int) Math.ceil(through) - 1);
        return new Moment(beat(index) + done, through - done);
    }

    /** The blocks that a stop works towards. */
    public Set<Integer> subject(int index) {
        return stop(index).isFolded() ? Set.of() : step(index).subject();
    }

    /** Such as "Step 3 of 15". */
    public String place(int index) {
        Stop stop = stop(index);
        return (stop.isFolded() ? "Steps " + (stop.first + 1) + " to " : "Step ") + (stop.last + 1) + " of "
                + steps.size();
    }
}
