package cosquare.teach.practice;

import cosquare.algebra.work.Refusal;
import cosquare.scene.text.Prose;
import cosquare.teach.story.Line;
import java.util.List;

/**
 * What is said to the user.
 *
 * @param lines displayed under the words
 */
public record Verdict(Tone tone, Prose words, List<Line> lines) {
    public enum Tone {
        PLAIN,
        HINT,
        RIGHT,
        WRONG
    }

    static final Verdict SILENT = new Verdict(Tone.PLAIN, new Prose(List.of()), List.of());

    /** The message may quote the user, so it is not read as markup. */
    public static Verdict of(Refusal refusal) {
        return new Verdict(
                Tone.WRONG, new Prose(List.of(new Prose.Words(String.valueOf(refusal.getMessage())))), List.of());
    }
}
