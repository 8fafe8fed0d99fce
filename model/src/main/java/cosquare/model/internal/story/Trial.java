package cosquare.model.internal.story;

import cosquare.model.internal.figure.Cue;
import cosquare.model.internal.text.Prose;
import java.util.List;

/** The outcome of one try at breaking a step's claim: what was tried, what came of it, and where that lands. */
public record Trial(List<Line> lines, Prose verdict, List<Cue> cues) {
    /** What the user may vary. */
    public enum Kind {
        VECTOR,
        BASIS
    }
}
