package cosquare.scene.figure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** When each fact becomes known, and what moves meanwhile. It has no case for any way of telling. */
public final class Schedule {
    /** All is known from the start, and nothing moves. */
    public static final Schedule FINISHED = new Schedule(List.of());

    /** What one beat does to the plane. */
    public record Change(Set<Fact> reveals, List<Cue> cues) {}

    private final List<Change> beats;
    private final Map<Fact, Integer> known = new HashMap<>();

    public Schedule(List<Change> beats) {
        this.beats = beats;
        for (int index = 0; index < beats.size(); index++) {
            for (Fact fact : beats.get(index).reveals()) {
                known.putIfAbsent(fact, index);
            }
        }
    }

    /** The number of beats. */
    public int size() {
        return beats.size();
    }

    /** The beat that reveals a fact. One that none reveals is known only at {@link Moment#END}. */
    public int when(Fact fact) {
        return beats.isEmpty() ? 0 : known.getOrDefault(fact, Moment.END.beat());
    }

    /** The beat with which a block becomes known. */
    public int beatOf(int block) {
        return when(new Fact.Found(block));
    }

    /** Whether the last beat has been reached, so that a selection is the user's own. */
    boolean isOver(Moment moment) {
        return moment.beat() >= beats.size() - 1;
    }

    List<Cue> cues(Moment moment) {
        return moment.beat() < beats.size() ? beats.get(moment.beat()).cues() : List.of();
    }
}
