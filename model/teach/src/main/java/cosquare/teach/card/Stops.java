package cosquare.teach.card;

import cosquare.scene.figure.Moment;
import cosquare.teach.story.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The stops of a derivation as it is played: its steps, with each long run of like steps folded into one. */
public final class Stops {
    /** A run of like parts is folded when it has more than this many, and the first two stay open. */
    private static final int LONGEST_OPEN_RUN = 5;

    private static final int KEPT_OPEN = 2;

    /**
     * The steps from {@code first} to {@code last}, shown as one.
     *
     * @param parts how many like things a folded stop stands for; 0 for a single step
     */
    public record Stop(int first, int last, int parts) {
        public boolean isFolded() {
            return parts > 0;
        }

        /** A folded stop hurries through its steps. */
        public Moment moment(double progress) {
            double through = progress * (last - first + 1);
            int done = Math.max(0, (int) Math.ceil(through) - 1);
            return new Moment(first + done, through - done);
        }
    }

    private final List<Step> steps;
    private final List<Stop> stops = new ArrayList<>();

    /** A run is not folded if its first step is {@code opened}. */
    public Stops(List<Step> steps, Predicate<Step> opened) {
        this.steps = steps;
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
                stops.add(new Stop(step, step, 0));
            }
            if (folds) {
                stops.add(new Stop(open, end - 1, parts.size() - KEPT_OPEN));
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

    /** The stop that holds a step. */
    public int stopOf(int step) {
        int index = 0;
        while (index < size() - 1 && stops.get(index).last < step) {
            index++;
        }
        return index;
    }
}
