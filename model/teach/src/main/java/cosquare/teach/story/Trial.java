package cosquare.teach.story;

import cosquare.scene.figure.Cue;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import java.util.List;

/** The outcome of one try at breaking a step's claim: what was tried, what came of it, and where that lands. */
public record Trial(List<Formula> lines, Sentence verdict, List<Cue> cues) {
    /** What the user may vary. */
    public enum Kind {
        VECTOR,
        BASIS
    }
}
