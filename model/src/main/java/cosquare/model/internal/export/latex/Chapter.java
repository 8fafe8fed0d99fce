package cosquare.model.internal.export.latex;

import cosquare.model.internal.tell.Depth;
import cosquare.model.internal.text.Prose;
import cosquare.model.internal.work.Refusal;
import cosquare.model.internal.formula.Tex;

/**
 * One subject of a document, and how it is told.
 *
 * @param title a user's text, which may be empty, as may the note
 * @param digits the significant digits of the rounded parameters of an answer
 */
public record Chapter(String title, String note, Subject subject, Depth depth, int digits) {
    /** A longer number would not fit on a line. */
    public static final int MOST_DIGITS = 20;

    public Chapter {
        if (digits < 1 || digits > MOST_DIGITS) {
            throw new Refusal("In a document the number of digits must be from 1 to " + MOST_DIGITS + ".");
        }
    }

    public Chapter(String title, String note, Subject subject, Depth depth) {
        this(title, note, subject, depth, Tex.DIGITS);
    }

    /** Its own title, or else one that says what it is about. */
    Prose heading() {
        String usual = "A canonical pair";
        if (subject instanceof Subject.Form single) {
            usual = "A canonical form under " + Statements.relation(single.form());
        } else if (subject instanceof Subject.Compared compared) {
            usual = "Two matrices under " + Statements.relation(compared.comparison().first());
        }
        return UserText.title(title, usual);
    }
}
