package cosquare.export.latex;

import cosquare.algebra.work.Refusal;
import cosquare.analysis.family.Family;
import cosquare.scene.formula.Numbers;
import cosquare.scene.text.Sentence;
import cosquare.solve.form.Options;
import cosquare.teach.lesson.Lesson;
import cosquare.teach.lesson.Page;
import cosquare.teach.tell.Depth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * One subject of a document, and how it is told.
 *
 * @param title a user's text, which may be empty, as may the note
 * @param family what its chart shows, if its matrix has letters
 * @param digits the significant digits of the rounded parameters of an answer
 */
public record Chapter(String title, String note, Subject subject, Depth depth, int digits, Optional<Family> family) {
    /** As many as every answer has right. */
    public static final int MOST_DIGITS = Options.DEFAULT_DIGITS;

    public Chapter {
        if (digits < 1 || digits > MOST_DIGITS) {
            throw new Refusal("In a document the number of digits must be from 1 to " + MOST_DIGITS + ".");
        }
    }

    public Chapter(String title, String note, Subject subject, Depth depth, int digits) {
        this(
                title,
                note,
                subject,
                depth,
                digits,
                subject instanceof Subject.Form single ? single.family() : Optional.empty());
    }

    public Chapter(String title, String note, Subject subject, Depth depth) {
        this(title, note, subject, depth, Numbers.DIGITS);
    }

    /** Solves each page, and tells it at the depth given for it. A refusal names its page. */
    public static List<Chapter> of(Lesson lesson, Function<Page, Depth> depth, int digits) {
        List<Chapter> chapters = new ArrayList<>();
        for (Page page : lesson.pages()) {
            Subject subject;
            try {
                subject = Subject.solved(page.problem());
            } catch (Refusal problem) {
                throw new Refusal("Page " + (chapters.size() + 1) + ": " + problem.getMessage());
            }
            chapters.add(new Chapter(page.title(), page.note(), subject, depth.apply(page), digits, page.family()));
        }
        return chapters;
    }

    /** Its own title, or else one that says what it is about. */
    public Sentence heading() {
        String usual = subject instanceof Subject.Real ? "A real canonical form" : "A canonical pair";
        if (subject instanceof Subject.Form single) {
            usual = "A canonical form under " + Statements.relation(single.form());
        } else if (subject instanceof Subject.Compared compared) {
            usual = "Two matrices under "
                    + Statements.relation(compared.comparison().first());
        }
        return UserText.title(title, usual);
    }
}
