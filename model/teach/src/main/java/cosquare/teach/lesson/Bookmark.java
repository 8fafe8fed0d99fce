package cosquare.teach.lesson;

import cosquare.solve.trace.Decomposition;
import cosquare.teach.paper.ReleasedSteps;
import cosquare.teach.story.StepId;
import cosquare.teach.story.Story;

/** Where a derivation was left. */
public sealed interface Bookmark {
    enum Edge implements Bookmark {
        START,
        END
    }

    /** At the end of this step. */
    record After(StepId step) implements Bookmark {}

    /** After so many steps of the Paper depth, as version 1 of the format counts them. */
    record Counted(int steps) implements Bookmark {}

    /** How many steps of a story are done here. A step that it does not have counts as its end. */
    default int done(Decomposition answer, Story story) {
        if (this instanceof Counted counted) {
            return counted.steps == 0
                    ? 0
                    : new After(ReleasedSteps.find(answer, story, counted.steps)).done(answer, story);
        } else if (this instanceof After after) {
            return story.indexOf(after.step).orElse(story.steps().size() - 1) + 1;
        }
        return this == Edge.START ? 0 : story.steps().size();
    }

    static Bookmark of(Story story, int done) {
        return done == 0
                ? Edge.START
                : done >= story.steps().size()
                        ? Edge.END
                        : new After(story.steps().get(done - 1).id());
    }
}
