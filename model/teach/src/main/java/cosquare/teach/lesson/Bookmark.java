package cosquare.teach.lesson;

import cosquare.solve.trace.Decomposition;
import cosquare.teach.card.Stops;
import cosquare.teach.paper.ReleasedSteps;
import cosquare.teach.story.StepId;
import cosquare.teach.story.Story;
import java.util.OptionalInt;

/** Where a derivation was left. */
public sealed interface Bookmark {
    enum Edge implements Bookmark {
        START,
        END
    }

    /** At the end of one beat of this step, counted from 1, or with none at the end of the step. */
    record After(StepId step, OptionalInt beat) implements Bookmark {
        public After(StepId step) {
            this(step, OptionalInt.empty());
        }
    }

    /** After so many steps of the Paper depth, as version 1 of the format counts them. */
    record Counted(int steps) implements Bookmark {}

    /** How many steps of a story are done here, counting one that is under way. */
    default int done(Decomposition answer, Story story) {
        if (this instanceof Counted counted) {
            return counted.steps == 0
                    ? 0
                    : new After(ReleasedSteps.find(answer, story, counted.steps)).done(answer, story);
        } else if (this instanceof After after) {
            return SavedSteps.find(after.step, story) + 1;
        }
        return this == Edge.START ? 0 : story.steps().size();
    }

    /** The same in stops of the player. */
    default int stopsDone(Decomposition answer, Story story, Stops stops) {
        int end = stops.before(done(answer, story));
        if (this instanceof After after
                && after.beat.isPresent()
                && story.indexOf(after.step).isPresent()) {
            return end - Math.max(0, stops.stop(end - 1).beat() + 1 - after.beat.getAsInt());
        }
        return end;
    }

    /** After so many stops of the player. */
    static Bookmark of(Story story, Stops stops, int done) {
        if (done == 0 || done >= stops.size()) {
            return done == 0 ? Edge.START : Edge.END;
        }
        Stops.Stop stop = stops.stop(done - 1);
        return new After(
                story.steps().get(stop.last()).id(),
                stops.stop(done).beat() == 0 ? OptionalInt.empty() : OptionalInt.of(stop.beat() + 1));
    }
}
