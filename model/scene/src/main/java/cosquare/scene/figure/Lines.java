package cosquare.scene.figure;

import cosquare.scene.formula.Extent;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.LineBreaks;
import cosquare.scene.style.Ink;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Displayed lines. They wrap, are set as large as the room allows, and come in one after another. */
public record Lines(List<Formula> lines, double scale) implements Picture {
    private static final double MARGIN = 4;
    private static final double LARGEST = 22;
    private static final double USUAL = 18;
    private static final double SMALLEST = 13;

    /** In ems: between the rows of a wrapped line, and between lines. */
    private static final double ROW_GAP = 0.3;

    private static final double LINE_GAP = 0.7;

    private record Row(int line, Formula formula, Rect box, double gap) {}

    /** The rows of a formula in so many ems. Its parts are only estimated, in proportion to the measured whole. */
    public static List<Formula> broken(Formula formula, double ems, Ruler ruler) {
        double whole = ruler.measure(formula).width();
        return whole <= ems
                ? List.of(formula)
                : LineBreaks.rows(formula, ems * Extent.TEXT.width(formula) / whole, Extent.TEXT::width);
    }

    private List<Row> rows(Space space, double font) {
        List<Row> rows = new ArrayList<>();
        double ems = (space.width() - 2 * MARGIN) / font;
        for (int line = 0; line < lines.size(); line++) {
            double gap = LINE_GAP;
            for (Formula row : broken(lines.get(line), ems > 0 ? ems : Double.MAX_VALUE, space.ruler())) {
                rows.add(new Row(line, row, space.ruler().measure(row), gap));
                gap = ROW_GAP;
            }
        }
        return rows;
    }

    private double height(Space space, double font) {
        return font
                * (0.3
                        + rows(space, font).stream()
                                .mapToDouble(row -> row.gap + row.box.height())
                                .sum());
    }

    @Override
    public double leastHeight(Space space) {
        return height(space, SMALLEST * scale * space.zoom() / Math.sqrt(Math.max(1, space.zoom())));
    }

    @Override
    public double usualHeight(Space space) {
        return height(space, USUAL * scale * space.zoom());
    }

    @Override
    public Drawing draw(Space space, double progress) {
        double usual = USUAL * scale * space.zoom();
        double width = space.width() - 2 * MARGIN;
        // A line is kept whole, if that costs little size.
        double font = lines.stream()
                .mapToDouble(line -> width / space.ruler().measure(line).width())
                .map(fitting -> Math.max(fitting - 1e-6, usual))
                .reduce(LARGEST * scale * space.zoom(), Math::min);
        while (font > 6 && height(space, font) > space.height() + 0.5) {
            font *= 0.97;
        }
        List<Shape> shapes = new ArrayList<>();
        double y = 0;
        for (Row row : rows(space, font)) {
            y += font * (row.gap - row.box.y());
            double size = Math.min(font, width / Math.max(row.box.width(), 1));
            double shown = row.line == 0 ? 1 : Motion.inTurn(1.4 * progress, row.line, lines.size());
            shapes.add(space.text(
                    row.formula, (space.width() - size * row.box.width()) / 2, y, size, Look.of(Ink.TEXT, shown)));
            y += font * row.box.bottom();
        }
        return space.drawing(shapes);
    }

    @Override
    public String description() {
        return lines.stream().map(Formula::plain).collect(Collectors.joining(". "));
    }
}
