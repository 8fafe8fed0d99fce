package cosquare.model.internal.export.latex;

import cosquare.model.internal.figure.Drawing;
import cosquare.model.internal.text.Prose;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One piece of a manuscript. */
public sealed interface Element {
    /** Sizes of type. A smaller font is wider for its height, so it has two scales. */
    enum Size {
        NORMAL("", 1, 1, 5),
        SMALL("\\small", 0.93, 0.92, 4),
        FOOTNOTE("\\footnotesize", 0.88, 0.8, 3),
        SCRIPT("\\scriptsize", 0.83, 0.67, 2);

        final String command;
        final double across;
        final double down;

        /** Points on each side of a column of a matrix. */
        final int gap;

        Size(String command, double across, double down, int gap) {
            this.command = command;
            this.across = across;
            this.down = down;
            this.gap = gap;
        }

        /** Relative to the normal size. */
        public double scale() {
            return across;
        }
    }

    record Section(Prose title) implements Element {}

    /** The title of the paragraph that follows. */
    record Heading(Prose title) implements Element {}

    /** Text. Its words are anyone's, and are escaped. {@code place} cites the paper, or is empty. */
    record Paragraph(Prose text, String place) implements Element {}

    /** A formula, in lines that each fit. Of several lines, each has one {@code &} to align them at. */
    record Formula(List<String> lines) implements Element {}

    /**
     * One line of matrices.
     *
     * @param tall whether the rows are spread to make room for fractions
     * @param height in points
     */
    record Matrices(String tex, Size size, boolean tall, double height) implements Element {}

    /** Rows of LaTeX for math mode, under headings in words. */
    record Table(List<String> headings, List<List<String>> rows) implements Element {}

    record Plane(Drawing drawing, Prose caption) implements Element {}

    /** A frame, with the plane beside its body if there is one. */
    record Slide(
            Prose title,
            String place,
            List<Element> body,
            @Nullable Drawing plane) implements Element {}

    /** A paragraph in the project's own markup, never a user's text. */
    static Paragraph say(String markup) {
        return new Paragraph(Prose.parse(markup), "");
    }

    static Section section(String markup) {
        return new Section(Prose.parse(markup));
    }

    /** A user's text, of which nothing is markup. */
    static Prose verbatim(String text) {
        return new Prose(text.isEmpty() ? List.of() : List.of(new Prose.Words(text)));
    }
}
