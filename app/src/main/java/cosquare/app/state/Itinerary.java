package cosquare.app.state;

import cosquare.model.internal.derivation.Step;
import cosquare.model.internal.figure.Moment;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The stops of a derivation as it is played: its steps, with each long run of like steps folded into one. */
public final class Itinerary {
    /** A run of like parts is folded when it has more than this many, and the first two stay open. */
    private static final int LONGEST_OPEN_RUN = 5;

    private static final int KEPT_OPEN = 2;

    /**
     * The steps from {@code first} to {@code last}, shown as one.
     *
     * @param parts how many eigenvalues or rounds a folded stop stands for; 0 for a single step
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

    /** The runs in the phases named by {@code opened} are not folded. */
    public Itinerary(List<Step> steps, Set<Step.Phase> opened) {
        this.steps = steps;
        for (int start = 0, end; start < steps.size(); start = end) {
            List<Integer> parts = new ArrayList<>(List.of(start));
            for (end = start + 1; end < steps.size() && areAlike(steps.get(start), steps.get(end)); end++) {
                if (steps.get(end).eigenvalue() != steps.get(end - 1).eigenvalue()
                        || steps.get(end).kind() == Step.Kind.ROUND) {
                    parts.add(end);
                }
            }
            boolean folds = parts.size() > LONGEST_OPEN_RUN
                    && !opened.contains(steps.get(start).phase());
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
        return first.kind() == Step.Kind.ROUND
                ? other.kind() == Step.Kind.ROUND
                : first.phase() == other.phase() && first.eigenvalue() >= 0 && other.eigenvalue() >= 0;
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

    public List<Step.Phase> phases() {
        return stops.stream()
                .map(stop -> steps.get(stop.first).phase())
                .distinct()
                .toList();
    }

    /** The stop at which a phase begins, or else the first stop after it. */
    public int startOf(Step.Phase phase) {
        int index = 0;
        while (index < size() - 1 && step(index).phase().compareTo(phase) < 0) {
            index++;
        }
        return index;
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
