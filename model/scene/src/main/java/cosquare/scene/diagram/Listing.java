package cosquare.scene.diagram;

import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Motion;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Ruler;
import cosquare.scene.figure.Shape;
import cosquare.scene.figure.Space;
import cosquare.scene.formula.Formula;
import cosquare.scene.style.Ink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows under headings, such as the forms that are still possible. A row can be lit, or struck out.
 *
 * @param before the same rows when the beat starts
 */
public record Listing(List<String> headings, List<Row> before, List<Row> rows) implements Diagram {
    private static final double LARGEST_FONT = 21;

    /** In ems: between columns, between rows, and the height of the headings. */
    private static final double GAP = 1.3;

    private static final double LEADING = 0.7;
    private static final double HEAD = 1.6;

    public enum Standing {
        OPEN,
        LIT,
        STRUCK
    }

    public record Row(List<Formula> cells, Standing standing) {
        public static Row of(Formula... cells) {
            return new Row(List.of(cells), Standing.OPEN);
        }
    }

    /** One whose rows come in. */
    public static Listing of(List<String> headings, List<Row> rows) {
        Row blank = new Row(Collections.nCopies(headings.size(), Formula.empty()), Standing.OPEN);
        return new Listing(headings, Collections.nCopies(rows.size(), blank), rows);
    }

    /** As many rows, which these turn into. */
    public Listing then(List<Row> next) {
        return new Listing(headings, rows, next);
    }

    /** With one row lit, and none of the others. */
    public Listing lighting(int index) {
        return then(IntStream.range(0, rows.size())
                .mapToObj(k -> rows.get(k).standing == Standing.STRUCK
                        ? rows.get(k)
                        : new Row(rows.get(k).cells, k == index ? Standing.LIT : Standing.OPEN))
                .toList());
    }

    @Override
    public Listing atRest() {
        return then(rows);
    }

    private Stream<Formula> both(int row, int column) {
        return Stream.of(before.get(row).cells.get(column), rows.get(row).cells.get(column));
    }

    private double[] widths(Ruler ruler) {
        return IntStream.range(0, headings.size())
                .mapToDouble(c -> GAP
                        + Math.max(
                                0.85
                                        * ruler.measure(new Formula.Words(headings.get(c)))
                                                .width(),
                                IntStream.range(0, rows.size())
                                        .boxed()
                                        .flatMap(r -> both(r, c))
                                        .mapToDouble(cell -> ruler.measure(cell).width())
                                        .max()
                                        .orElse(0)))
                .toArray();
    }

    private double[] heights(Ruler ruler) {
        return IntStream.range(0, rows.size())
                .mapToDouble(r -> LEADING
                        + IntStream.range(0, headings.size())
                                .boxed()
                                .flatMap(c -> both(r, c))
                                .mapToDouble(cell -> ruler.measure(cell).height())
                                .reduce(1.1, Math::max))
                .toArray();
    }

    @Override
    public double usualHeight(Space space) {
        double font = Math.min(
                LARGEST_FONT * space.zoom(),
                space.width() / Arrays.stream(widths(space.ruler())).sum());
        return font * (HEAD + Arrays.stream(heights(space.ruler())).sum());
    }

    @Override
    public double leastHeight(Space space) {
        return usualHeight(space) / 2;
    }

    @Override
    public Drawing draw(Space space, double progress) {
        double[] widths = widths(space.ruler());
        double[] heights = heights(space.ruler());
        double ems = HEAD + Arrays.stream(heights).sum();
        double font = 0.97 * Math.min(usualHeight(space), space.height()) / ems;
        double width = font * Arrays.stream(widths).sum();
        double left = (space.width() - width) / 2;
        IntFunction<Double> middle =
                c -> left + font * (Arrays.stream(widths, 0, c).sum() + widths[c] / 2);
        double y = (space.height() - font * ems) / 2;
        List<Shape> shapes = new ArrayList<>();
        for (int c = 0; c < widths.length; c++) {
            shapes.add(space.centred(
                    new Formula.Words(headings.get(c)),
                    new Pixel(middle.apply(c), y + HEAD * font / 2),
                    0.85 * font,
                    width,
                    Look.of(Role.NOTE)));
        }
        y += HEAD * font;
        for (int r = 0; r < rows.size(); r++) {
            Rect band = new Rect(left, y, width, heights[r] * font);
            double way = Motion.inTurn(progress, r, rows.size());
            double struck = share(r, Standing.STRUCK, way);
            shapes.add(Shape.Box.filled(band, Look.of(Ink.FOCUS, 0.2 * share(r, Standing.LIT, way))));
            shapes.add(
                    new Shape.Polyline(List.of(new Pixel(left, y), new Pixel(band.right(), y)), 1, Look.of(Role.AXIS)));
            for (int c = 0; c < widths.length; c++) {
                Pixel centre = new Pixel(middle.apply(c), band.centre().y());
                Fades.cross(
                        before.get(r).cells.get(c),
                        rows.get(r).cells.get(c),
                        way,
                        (cell, opacity) -> shapes.add(space.centred(
                                cell, centre, font, width, Look.of(Ink.TEXT, opacity * (1 - 0.5 * struck)))));
            }
            Pixel start = new Pixel(left + GAP * font / 2, band.bottom() - LEADING * font / 2);
            Pixel end = new Pixel(left + (widths[0] - GAP / 2) * font, y + LEADING * font / 2);
            shapes.add(new Shape.Polyline(
                    List.of(start, start.towards(end, struck)), 2, Look.of(Ink.PAIR, Math.min(0.8, 5 * struck))));
            y = band.bottom();
        }
        return space.drawing(shapes);
    }

    private double share(int row, Standing standing, double way) {
        return Motion.mix(
                before.get(row).standing == standing ? 1 : 0, rows.get(row).standing == standing ? 1 : 0, way);
    }

    @Override
    public String description() {
        return rows.stream()
                .map(row -> (row.standing == Standing.STRUCK ? "Struck out: " : "")
                        + row.cells.stream()
                                .filter(cell -> !cell.isEmpty())
                                .map(Formula::plain)
                                .collect(Collectors.joining(", "))
                        + ".")
                .collect(Collectors.joining(" "));
    }
}
