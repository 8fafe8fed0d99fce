package cosquare.export.latex;

import com.google.errorprone.annotations.CompileTimeConstant;
import cosquare.scene.figure.Drawing;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Extent;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.LineBreaks;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Sentence;
import java.util.ArrayList;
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

    record Section(Sentence title) implements Element {}

    /** The title of a step, or of another part of a section. */
    record Heading(Sentence title) implements Element {}

    /** Text. Its words are anyone's, and are escaped. {@code place} cites the paper, or is empty. */
    record Paragraph(Sentence text, String place) implements Element {}

    /** A term and its meaning. */
    record Definition(Sentence term, Sentence meaning) implements Element {}

    /**
     * Lines of mathematics, aligned at the left.
     *
     * @param tight whether a line may be too wide, with no place at which to break it
     */
    record Display(List<Formula> lines, boolean tight) implements Element {}

    /**
     * One line of matrices.
     *
     * @param tall whether the rows are spread to make room for fractions
     * @param height in points
     */
    record Matrices(Formula formula, Size size, boolean tall, double height) implements Element {}

    /** Rows of formulas, under headings in words. */
    record Table(List<String> headings, List<List<Formula>> rows) implements Element {}

    record Plane(Drawing drawing, Sentence caption) implements Element {}

    /** A column of text and displays, with a picture at its right: on a slide, one for each overlay. */
    record Beside(List<Element> column, List<Drawing> pictures) implements Element {
        public Drawing last() {
            return pictures.get(pictures.size() - 1);
        }
    }

    /** What a slide shows from one of its overlays on. They are counted from 1. */
    record Overlay(int number, List<Element> body) implements Element {}

    record Slide(Sentence title, String place, List<Element> body) implements Element {}

    /** This element, and all that are inside it. */
    default Stream<Element> withParts() {
        List<Element> parts = this instanceof Slide slide
                ? slide.body()
                : this instanceof Beside beside
                        ? beside.column()
                        : this instanceof Overlay overlay ? overlay.body() : List.of();
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Element::withParts));
    }

    /** A paragraph in the project's own markup, never a user's text. */
    static Paragraph say(@CompileTimeConstant String markup, Object... fillers) {
        return new Paragraph(Sentence.of(markup, fillers), "");
    }

    static Section section(String words) {
        return new Section(Sentence.words(words));
    }

    static Heading heading(String words) {
        return new Heading(Sentence.words(words));
    }

    static List<Element> joined(List<Element> first, List<Element> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Some words before a title. */
    static Sentence prefixed(String words, Sentence title) {
        return Sentence.of("‹1›‹2›", words, title);
    }

    /** Lines broken into rows that fit, each but the first indented. {@code ending} is punctuation after the last. */
    static Display display(List<Formula> lines, String ending, DisplayArea room) {
        List<Formula> rows = new ArrayList<>();
        for (Formula line : lines) {
            List<Formula> broken = Extent.DISPLAY.width(line) <= room.width()
                    ? List.of(line)
                    : LineBreaks.rows(line, room.width() - 10, Extent.DISPLAY::width);
            rows.add(broken.get(0));
            broken.stream().skip(1).forEach(row -> rows.add(Compose.joined(Operator.GAP, Formula.empty(), row)));
        }
        boolean tight = rows.stream().anyMatch(row -> Extent.DISPLAY.width(row) > room.width());
        rows.add(ended(rows.remove(rows.size() - 1), ending));
        return new Display(rows, tight);
    }

    static Display display(List<Formula> lines, DisplayArea room) {
        return display(lines, "", room);
    }

    /** With some punctuation after it, or none. */
    static Formula ended(Formula formula, String ending) {
        return ending.isEmpty() ? formula : Compose.joined(Operator.BESIDE, formula, new Formula.Letter(ending));
    }
}
