package cosquare.teach.story;

import cosquare.scene.figure.Cue;
import cosquare.scene.text.Prose;
import java.util.List;

/** The outcome of one try at breaking a step's claim: what was tried, what came of it, and where that lands. */
public record Trial(List<Line> lines, Prose verdict, List<Cue> cues) {
    /** What the user may vary. */
    public enum Kind {
        VECTOR,
        BASIS
    }
}
