package cosquare.export.latex;

import cosquare.algebra.work.Refusal;
import cosquare.scene.text.Sentence;
import java.util.List;

/** Titles and notes, of which nothing is markup. */
final class UserText {
    /** Characters of a title. A longer one would not fit on a slide. */
    private static final int LONGEST_TITLE = 200;

    private UserText() {}

    static Sentence title(String title, String usual) {
        if (title.length() > LONGEST_TITLE) {
            throw new Refusal("The title is longer than the limit of " + LONGEST_TITLE
                    + " characters. Put the rest in the note.");
        }
        return Sentence.words(title.isBlank() ? usual : title.strip());
    }

    /** Each line of a note is a paragraph. */
    static List<Element> paragraphs(String note) {
        return note.lines()
                .filter(line -> !line.isBlank())
                .<Element>map(line -> new Element.Paragraph(Sentence.words(line.strip()), ""))
                .toList();
    }
}
