package cosquare.export.latex;

import cosquare.export.picture.Tikz;
import cosquare.scene.formula.Extent;
import cosquare.scene.text.Sentence;
import java.util.List;

/** Estimates how tall elements are, in points at a type size of 10 pt. */
final class Heights {
    static final double LINE = 12;

    private static final double AROUND_DISPLAY = 9;
    private static final double BETWEEN_LINES = 4;
    private static final double LETTER = 4.7;
    private static final double TABLE_ROW = 17;

    private Heights() {}

    static double of(List<Element> elements, DisplayArea room) {
        return elements.stream().mapToDouble(element -> of(element, room)).sum();
    }

    static double of(Element element, DisplayArea room) {
        if (element instanceof Element.Paragraph paragraph) {
            return text(width(paragraph.text()) + (paragraph.place().isEmpty() ? 0 : 36 * LETTER), room);
        } else if (element instanceof Element.Definition definition) {
            return text(1.2 * width(definition.term()) + width(definition.meaning()), room);
        } else if (element instanceof Element.Display formula) {
            return AROUND_DISPLAY
                    + formula.lines().stream()
                            .mapToDouble(line -> Extent.DISPLAY.height(line) + BETWEEN_LINES)
                            .sum();
        } else if (element instanceof Element.Matrices matrices) {
            return AROUND_DISPLAY + matrices.height();
        } else if (element instanceof Element.Table table) {
            return 2 * AROUND_DISPLAY + TABLE_ROW * (table.rows().size() + 1);
        } else if (element instanceof Element.Beside beside) {
            return Math.max(
                    of(beside.column(), DisplayArea.COLUMN), Tikz.height(beside.last()) / Element.Size.SMALL.down);
        } else if (element instanceof Element.Plane plane) {
            return 2 * AROUND_DISPLAY + Tikz.height(plane.drawing()) / Element.Size.SMALL.down;
        } else if (element instanceof Element.Overlay overlay) {
            return of(overlay.body(), room);
        }
        throw new IllegalArgumentException("Not a part of a slide or a column: " + element);
    }

    private static double text(double width, DisplayArea room) {
        return BETWEEN_LINES + LINE * Math.ceil(width / room.width());
    }

    private static double width(Sentence prose) {
        double width = 0;
        for (Sentence.Span span : prose.spans()) {
            String words = new Sentence(List.of(span)).plain();
            width += span instanceof Sentence.Inline inline
                    ? Extent.TEXT.width(inline.formula())
                    : LETTER * (words.length() + 8 * Escape.unprintable(words).size());
        }
        return width;
    }
}
