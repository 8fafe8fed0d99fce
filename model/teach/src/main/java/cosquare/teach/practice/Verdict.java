package cosquare.teach.practice;

import cosquare.algebra.work.Refusal;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import java.util.List;

/**
 * What is said to the user.
 *
 * @param lines displayed under the words
 */
public record Verdict(Tone tone, Sentence words, List<Formula> lines) {
    public enum Tone {
        PLAIN,
        HINT,
        RIGHT,
        WRONG
    }

    static final Verdict SILENT = new Verdict(Tone.PLAIN, Sentence.EMPTY, List.of());

    /** The message may quote the user, so it is not read as markup. */
    public static Verdict of(Refusal refusal) {
        return new Verdict(Tone.WRONG, Sentence.words(String.valueOf(refusal.getMessage())), List.of());
    }
}
