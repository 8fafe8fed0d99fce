package cosquare.views.matrix;

import cosquare.scene.matrix.CellLayout;
import cosquare.scene.matrix.MatrixPicture;
import cosquare.scene.matrix.TableShapes;
import cosquare.scene.matrix.Table;

import cosquare.scene.figure.Motion;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Rect;
import cosquare.scene.formula.PlainText;
import cosquare.scene.style.Ink;
import cosquare.solve.working.Arrangement;
import cosquare.solve.working.Operation;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.Surface;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import org.jspecify.annotations.Nullable;

/** adj(S) A S with S beside it. An operation plays on the columns of both, and then on the rows of the first. */
public final class TableauView extends Surface {
    private static final double LARGEST_FONT = 23;
    private static final double LEGIBLE_FONT = 11.5;
    private static final double LABEL_FONT = 14;

    /** In ems of the labels: above a matrix, under it, and to its left. */
    private static final double HEAD = 1.3;

    private static final double FOOT = 1.9;
    private static final double SIDE = 1.5;

    /** The part of a step at which the rows take over. */
    private static final double ROWS_FROM = 0.5;

    /** The two grids as they are placed. */
    private record Placing(CellLayout matrix, CellLayout transform) {}

    private final boolean recalls;
    private @Nullable Table picture;
    private Placing unit = new Placing(CellLayout.tiles(1), CellLayout.tiles(1));
    private Set<Arrangement.Position> marks = Set.of();
    private List<Integer> held = List.of();
    private double progress = 1;

    /** With {@code recalls}, the matrix before an operation stays in view above, where there is room. */
    public TableauView(Appearance appearance, boolean recalls) {
        super(appearance);
        this.recalls = recalls;
        setAccessibleRole(AccessibleRole.TEXT);
    }

    /** With rings about some entries of adj(S) A S. */
    public void show(Table next, Set<Arrangement.Position> marked) {
        picture = next;
        marks = marked;
        unit = new Placing(CellLayout.typeset(next.matrices(), 1.9), CellLayout.typeset(next.transforms(), 1.9));
        setAccessibleText(
                PlainText.of(next.name()) + ": " + spoken(next.matrices()) + ". S: " + spoken(next.transforms()));
        reshape();
    }

    private static String spoken(List<MatrixPicture> frames) {
        MatrixPicture last = frames.get(frames.size() - 1);
        return IntStream.range(0, last.size())
                .mapToObj(r -> IntStream.range(0, last.size())
                        .mapToObj(c -> PlainText.of(last.tex(r, c)))
                        .collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; "));
    }

    public void setProgress(double next) {
        if (next != progress) {
            progress = next;
            repaint();
        }
    }

    /** Shades the column that is being dragged and the one under it, or with no columns, none. */
    public void hold(List<Integer> columns) {
        held = columns;
        repaint();
    }

    /** The column at a point of either matrix or its heading. */
    public OptionalInt columnAt(double x, double y) {
        Placing placing = placing(getWidth(), getHeight());
        return Stream.of(placing.matrix, placing.transform)
                .filter(grid ->
                        picture != null && grid.outer().grown(0.7 * label()).contains(new Pixel(x, y)))
                .mapToInt(grid -> grid.column(x))
                .findFirst();
    }

    /** The place of an entry of adj(S) A S, in this view's coordinates. */
    public Rect cell(int row, int column) {
        return placing(getWidth(), getHeight()).matrix.cell(row, column);
    }

    private double label() {
        return LABEL_FONT * appearance.zoom();
    }

    private double besideScale(double width, double height) {
        Rect first = unit.matrix.outer();
        Rect second = unit.transform.outer();
        return Math.min(
                (width - 2 * SIDE * label() - 4) / (first.width() + second.width()),
                (height - (HEAD + FOOT) * label()) / Math.max(first.height(), second.height()));
    }

    private double stackedScale(double width, double height) {
        Rect first = unit.matrix.outer();
        Rect second = unit.transform.outer();
        return Math.min(
                (width - SIDE * label() - 4) / Math.max(first.width(), second.width()),
                (height - 2 * (HEAD + FOOT) * label()) / (first.height() + second.height()));
    }

    /** Side by side, unless one above the other is clearly larger. */
    private Placing placing(double width, double height) {
        double largest = LARGEST_FONT * appearance.zoom();
        double beside = Math.max(1, Math.min(besideScale(width, height), largest));
        double stacked = Math.min(stackedScale(width, height), largest);
        Rect first = unit.matrix.outer();
        Rect second = unit.transform.outer();
        double x = (width + SIDE * label()) / 2;
        double y = (height + (HEAD - FOOT) * label()) / 2;
        if (stacked > 1.15 * beside || (beside < legible() && stacked > beside)) {
            double gap = (HEAD + FOOT) * label();
            return new Placing(
                    unit.matrix.placed(stacked, new Pixel(x, y - (second.height() * stacked + gap) / 2)),
                    unit.transform.placed(stacked, new Pixel(x, y + (first.height() * stacked + gap) / 2)));
        }
        double gap = Math.min(width - SIDE * label() - 4 - (first.width() + second.width()) * beside, 2.5 * label());
        return new Placing(
                unit.matrix.placed(beside, new Pixel(x - (second.width() * beside + gap) / 2, y)),
                unit.transform.placed(beside, new Pixel(x + (first.width() * beside + gap) / 2, y)));
    }

    private double legible() {
        return LEGIBLE_FONT * appearance.zoom();
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinHeight(double width) {
        double room = width < 0 ? getWidth() : width;
        double first = unit.matrix.outer().height();
        double second = unit.transform.outer().height();
        double labels = (HEAD + FOOT) * label();
        return room <= 0 || besideScale(room, Double.MAX_VALUE) >= 0.85 * legible()
                ? Math.max(first, second) * legible() + labels
                : (first + second) * Math.min(legible(), stackedScale(room, Double.MAX_VALUE)) + 2 * labels;
    }

    @Override
    protected double computePrefHeight(double width) {
        return computeMinHeight(width);
    }

    @Override
    protected void paint(GraphicsContext g, double width, double height) {
        Table shown = picture;
        if (shown == null) {
            return;
        }
        double half = height / 2;
        if (recalls && shown.operation() != null && besideScale(width, half) >= legible()) {
            paintBefore(g, shown, placing(width, half));
            g.translate(0, half);
            paintNow(g, shown, placing(width, half));
        } else {
            paintNow(g, shown, placing(width, height));
        }
    }

    private void paintBefore(GraphicsContext g, Table shown, Placing placing) {
        TableShapes matrix = new TableShapes(g, appearance, placing.matrix, label());
        TableShapes transform = new TableShapes(g, appearance, placing.transform, label());
        matrix.entries(shown.matrices().get(0));
        matrix.frame("\\text{before}", true);
        transform.entries(shown.transforms().get(0));
        transform.frame("S\\text{ before}", false);
    }

    private void paintNow(GraphicsContext g, Table shown, Placing placing) {
        TableShapes matrix = new TableShapes(g, appearance, placing.matrix, label());
        TableShapes transform = new TableShapes(g, appearance, placing.transform, label());
        Operation operation = shown.operation();
        boolean rows = progress > ROWS_FROM;
        double columnPart = Motion.clamp(progress / ROWS_FROM);
        double rowPart = Motion.clamp((progress - ROWS_FROM) / (1 - ROWS_FROM));
        for (int k = 0; k < held.size(); k++) {
            matrix.shade(held.get(k), false, k == 0 ? Ink.RAY : Ink.FOCUS, 1);
            transform.shade(held.get(k), false, k == 0 ? Ink.RAY : Ink.FOCUS, 1);
        }
        if (operation == null) {
            matrix.entries(shown.matrices().get(0));
            transform.entries(shown.transforms().get(0));
        } else {
            if (held.isEmpty()) {
                matrix.shade(operation, false, columnPart);
                matrix.shade(operation, true, rowPart);
                transform.shade(operation, false, columnPart);
            }
            List<MatrixPicture> frames = shown.matrices();
            matrix.entries(
                    frames.get(rows ? 1 : 0), frames.get(rows ? 2 : 1), operation, rows, rows ? rowPart : columnPart);
            transform.entries(shown.transforms().get(0), shown.transforms().get(1), operation, false, columnPart);
        }
        marks.forEach(matrix::ring);
        boolean resting = operation == null || progress <= 0 || progress >= 1;
        matrix.frame(resting ? shown.name() : rows ? "\\text{then the rows}" : "\\text{first the columns}", true);
        transform.frame(operation == null ? "S" : "S\\text{, from the column moves}", false);
    }
}
