package cosquare.teach.worksheet;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Refusal;
import cosquare.analysis.generate.Seeds;
import cosquare.input.entry.Entries;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;

/**
 * A request for exercises. The same request gives the same ones.
 *
 * @param size the order of every matrix; without it the orders rise from 2 to 4
 * @param topics they take turns
 */
public record Worksheet(long seed, int count, OptionalInt size, Relation relation, Set<Topic> topics) {
    public static final int USUAL_COUNT = 6;
    public static final int MOST_EXERCISES = 40;
    public static final int SMALLEST = 2;
    public static final int LARGEST = 8;

    private static final int MOST_TRIES = 20_000;

    public Worksheet {
        topics = Set.copyOf(topics);
        if (count < 1 || count > MOST_EXERCISES) {
            throw new Refusal("The count of exercises must be from 1 to " + MOST_EXERCISES + ".");
        }
        if (size.stream().anyMatch(order -> order < SMALLEST || order > LARGEST)) {
            throw new Refusal("The size of an exercise must be from " + SMALLEST + " to " + LARGEST + ".");
        }
        if (topics.isEmpty()) {
            throw new Refusal("Choose at least one topic.");
        }
        if (!Topic.under(relation).containsAll(topics)) {
            throw new Refusal(
                    "Inertia and rays are topics of *congruence: congruence with the transpose keeps no signs.");
        }
    }

    /** From the least effort to the most. */
    public List<Exercise> exercises() {
        Random random = Seeds.random(seed);
        Plant plant = new Plant(relation, random);
        Deque<Boolean> verdicts = new ArrayDeque<>();
        List<Topic> chosen = topics.stream().sorted().toList();
        List<Exercise> exercises = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int k = 0; k < count; k++) {
            // A short sheet takes its topics from the whole range.
            Topic topic = chosen.get(count < chosen.size() ? k * chosen.size() / count : k % chosen.size());
            if (verdicts.isEmpty()) {
                // Of each two comparisons one is a yes, and the other a no.
                boolean first = random.nextBoolean();
                verdicts.addAll(List.of(first, !first));
            }
            boolean equivalent = topic != Topic.COMPARE || verdicts.remove();
            Exercise exercise = next(plant, topic, order(k, topic), equivalent, seen);
            Arrays.stream(Likeness.values()).forEach(likeness -> seen.addAll(likeness.marks(exercise)));
            exercises.add(exercise);
        }
        exercises.sort(Comparator.comparingInt(Exercise::effort));
        return List.copyOf(exercises);
    }

    /** Two fifths of the sheet have order 2 and the last sixth order 4, but a comparison is two reductions, and starts small. */
    private int order(int index, Topic topic) {
        int rising = 5 * index < 2 * count ? 2 : 6 * index < 5 * count ? 3 : 4;
        int compared = index < topics.size() ? SMALLEST : Math.max(SMALLEST, rising - 1);
        return size.orElse(topic == Topic.COMPARE ? compared : rising);
    }

    /** As unlike the exercises so far as the topic and the order allow. */
    private Exercise next(Plant plant, Topic topic, int order, boolean equivalent, Set<String> seen) {
        int alike = 0;
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Cancel.check();
            List<Matrix> matrices = plant.matrices(topic, order, equivalent);
            if (!matrices.stream().allMatch(Paperwork::isPresentable)) {
                continue;
            }
            Exercise exercise = new Exercise(
                    topic,
                    matrices.stream()
                            .map(matrix -> Engine.decompose(Entries.of(matrix), Options.of(relation)))
                            .toList());
            int turnedDown = alike;
            boolean isNew = Arrays.stream(Likeness.values())
                    .filter(likeness -> turnedDown < likeness.patience)
                    .allMatch(likeness -> Collections.disjoint(seen, likeness.marks(exercise)));
            alike += isNew ? 0 : 1;
            if (isNew
                    && isFair(exercise)
                    && exercise.hasOneForm() == equivalent
                    && exercise.forms().stream().allMatch(Paperwork::isWorkable)) {
                return exercise;
            }
        }
        throw new Refusal("There are too few different exercises of order " + order + " on “" + topic.title()
                + "”. Ask for fewer, or for more topics.");
    }

    /** Rays are not all on one line, as those of a Hermitian matrix are, and two matrices do not look alike. */
    private static boolean isFair(Exercise exercise) {
        return (exercise.topic() != Topic.RAYS
                        || exercise.forms().get(0).spectrum().size() > 1)
                && Set.copyOf(Likeness.ENTRIES.marks(exercise)).size()
                        == exercise.forms().size();
    }
}
