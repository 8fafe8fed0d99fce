package cosquare.export.latex;

import cosquare.scene.figure.Drawing;
import cosquare.scene.text.Prose;
import cosquare.teach.story.Line;
import java.util.List;
import java.util.stream.Stream;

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
    }

    record Section(Prose title) implements Element {}

    /** The title of a step, or of another part of a section. */
    record Heading(Prose title) implements Element {}

    /** Text. Its words are anyone's, and are escaped. {@code place} cites the paper, or is empty. */
    record Paragraph(Prose text, String place) implements Element {}

    /** A term and its meaning. */
    record Definition(Prose term, Prose meaning) implements Element {}

    /**
     * Lines of mathematics, aligned at the left.
     *
     * @param tight whether a line may be too wide, with no place at which to break it
     */
    record Formula(List<Line> lines, boolean tight) implements Element {}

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

    /** A column of text and displays, with the plane at its right. */
    record Beside(List<Element> column, Drawing plane) implements Element {}

    record Slide(Prose title, String place, List<Element> body) implements Element {}

    /** This element, and all that are inside it. */
    default Stream<Element> withParts() {
        List<Element> parts = this instanceof Slide slide
                ? slide.body()
                : this instanceof Beside beside ? beside.column() : List.of();
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Element::withParts));
    }

    /** A paragraph in the project's own markup, never a user's text. */
    static Paragraph say(String markup) {
        return new Paragraph(Prose.parse(markup), "");
    }

    static Section section(String markup) {
        return new Section(Prose.parse(markup));
    }

    static Heading heading(String markup) {
        return new Heading(Prose.parse(markup));
    }

    static List<Element> joined(List<Element> first, List<Element> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Some words before a title. */
    static Prose prefixed(String words, Prose title) {
        return new Prose(Stream.concat(Stream.of(new Prose.Words(words)), title.spans().stream())
                .toList());
    }

    /** A user's text, of which nothing is markup. */
    static Prose verbatim(String text) {
        return new Prose(text.isEmpty() ? List.of() : List.of(new Prose.Words(text)));
    }
}
