package cosquare.teach.card;

import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Lines;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Paragraph;
import cosquare.scene.figure.Picture;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Shape;
import cosquare.scene.figure.Space;
import cosquare.scene.formula.Formula;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
import cosquare.teach.story.Beat;
import cosquare.teach.story.Caption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The words of a step as a picture, as far as one beat, with the earlier beats dimmed. Where there is too little room, those
 * give way, and then the type gets smaller.
 *
 * @param place such as "Step 3 of 15"
 * @param open whether the asides are shown
 */
public record StepWords(String place, Caption caption, int beat, boolean open) implements Picture {
    private static final double WORDS = 19;
    private static final double SMALL = 16.5;
    private static final double GAP = 9;
    private static final double DIMMED = 0.62;

    /** One picture of the column. Boxed ones that follow each other share their box. */
    private record Row(Picture picture, double gap, boolean boxed, double opacity) {}

    @Override
    public double usualHeight(Space space) {
        return set(space, 0, new ArrayList<>());
    }

    @Override
    public Drawing draw(Space space, double progress) {
        List<Shape> shapes = new ArrayList<>();
        Space room = space;
        int first = 0;
        while (set(room, first, shapes) > space.height() + 0.5 && room.zoom() > 0.3) {
            shapes.clear();
            room = first < beat ? room : room.zoomed(0.93);
            first = Math.min(first + 1, beat);
        }
        return space.drawing(shapes);
    }

    @Override
    public String description() {
        return rows(0).stream().map(row -> row.picture.description()).collect(Collectors.joining("\n"));
    }

    /** Adds the shapes, from the beat {@code first} on, and returns their height. */
    private double set(Space space, int first, List<Shape> shapes) {
        double y = 0;
        for (Row row : rows(first)) {
            double side = row.boxed ? 14 * space.zoom() : 0;
            double width = space.width() - 2 * side;
            double height = Math.ceil(row.picture.usualHeight(space.resized(width, 0)) + side / 4);
            y += row.gap * space.zoom();
            if (row.boxed) {
                shapes.add(Shape.Box.filled(new Rect(0, y, space.width(), height), Look.of(Ink.SHADE, 1)));
                shapes.add(Shape.Box.filled(new Rect(0, y, 3, height), Look.of(Ink.RAY, 0.6 * row.opacity)));
            }
            shapes.add(space.inset(
                    row.picture, new Rect(side, y + side / 6, width, height), 1, Look.of(Ink.PAPER, row.opacity)));
            y += height;
        }
        return y;
    }

    private List<Row> rows(int first) {
        String cited = place + (caption.reference().isEmpty() ? "" : " (" + caption.reference() + ")");
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(new Paragraph(Sentence.words(cited), 15, Role.NOTE), 0, false, 1));
        rows.add(new Row(new Paragraph(caption.title(), 26, Role.WRITING), 0, false, 1));
        for (int k = first; k <= beat; k++) {
            Beat each = caption.beats().get(k);
            double opacity = k < beat ? DIMMED : 1;
            thought(rows, each.say(), each.lines(), false, opacity);
            for (Beat.Aside aside : open ? each.asides() : List.<Beat.Aside>of()) {
                thought(
                        rows,
                        Sentence.of("‹1› ‹2›", label(aside.kind().question()), aside.say()),
                        aside.lines(),
                        true,
                        opacity);
            }
            if (!each.method().isEmpty()) {
                thought(rows, label(Beat.METHOD), List.of(), true, opacity);
                each.numberedMethod()
                        .forEach(item -> rows.add(new Row(new Paragraph(item, SMALL, Role.WRITING), 0, true, opacity)));
            }
        }
        return rows;
    }

    private static void thought(List<Row> rows, Sentence say, List<Formula> lines, boolean boxed, double opacity) {
        rows.add(new Row(new Paragraph(say, boxed ? SMALL : WORDS, Role.WRITING), GAP, boxed, opacity));
        if (!lines.isEmpty()) {
            rows.add(new Row(new Lines(lines, boxed ? 0.92 : 1.08), 0, boxed, opacity));
        }
    }

    private static Sentence label(String words) {
        return Sentence.of(new Formula.Words(words).inked(Ink.RAY));
    }
}
