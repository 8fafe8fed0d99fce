package cosquare.views.matrix;

import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Ruler;
import cosquare.scene.figure.Space;
import cosquare.scene.matrix.CellLayout;
import cosquare.scene.matrix.MatrixPicture;
import cosquare.scene.text.Sentence;
import cosquare.views.tex.Hint;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.CanvasPen;
import cosquare.views.theme.Surface;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Orientation;
import javafx.scene.canvas.GraphicsContext;
import org.jspecify.annotations.Nullable;

/**
 * A matrix at rest. It is typeset if that can be read, and asks for more width than it is given sooner than shrink
 * further, so it belongs in a {@link Scroller}. A larger matrix is a heat map, with values on hover.
 */
public class MatrixView extends Surface {
    private static final double LARGEST_FONT = 17;
    private static final double SMALLEST_FONT = 11;
    private static final double LARGEST_MAP = 200;
    private static final double MARGIN = 3;

    private @Nullable MatrixPicture picture;
    private CellLayout unit = CellLayout.tiles(1);
    private Set<Integer> selected = Set.of();

    public MatrixView(Appearance appearance) {
        super(appearance);
        Hint.follow(
                this,
                event -> grid().filter(grid -> grid.outer().contains(new Pixel(event.getX(), event.getY())))
                        .map(grid -> hint(grid.row(event.getY()), grid.column(event.getX()), grid.isTypeset()))
                        .orElse(Sentence.EMPTY));
    }

    public void show(MatrixPicture next) {
        picture = next;
        unit = next.isTypeset() ? CellLayout.typeset(List.of(next), 2.1, Ruler.TYPESET) : CellLayout.tiles(next.size());
        setAccessibleText("A " + next.size() + " by " + next.size() + " matrix");
        reshape();
    }

    /** Outlines the diagonal blocks that belong to some blocks of the form. */
    public void select(Set<Integer> blocks) {
        selected = blocks;
        repaint();
    }

    /** What hovering over an entry shows: its value, unless that can be read as it is. */
    Sentence hint(int row, int column, boolean typeset) {
        return picture == null || (typeset && !picture.isLong(row, column))
                ? Sentence.EMPTY
                : picture.describe(row, column);
    }

    /** The cells as they are now placed. */
    final Optional<CellLayout> grid() {
        return picture == null
                ? Optional.empty()
                : Optional.of(unit.placed(scale(getWidth()), new Pixel(getWidth() / 2, getHeight() / 2)));
    }

    private double scale(double width) {
        double fitting = width < 0 ? Double.MAX_VALUE : unit.scaleToFit(width - 2 * MARGIN, Double.MAX_VALUE);
        return Math.min(fitting, (unit.isTypeset() ? LARGEST_FONT : LARGEST_MAP) * appearance.zoom());
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinWidth(double height) {
        return unit.isTypeset() ? unit.outer().width() * SMALLEST_FONT * appearance.zoom() + 2 * MARGIN : 0;
    }

    @Override
    protected double computePrefWidth(double height) {
        return computeMinWidth(height);
    }

    @Override
    protected double computePrefHeight(double width) {
        return picture == null ? 0 : unit.outer().height() * scale(width) + 2 * MARGIN;
    }

    @Override
    protected void paint(GraphicsContext g, double width, double height) {
        MatrixPicture shown = picture;
        if (shown != null) {
            Space space = new Space(width, height, appearance.zoom(), Ruler.TYPESET, selected);
            grid().ifPresent(grid -> CanvasPen.paint(
                    g,
                    space.drawing(shown.shapes(space, grid)),
                    appearance.theme().get()));
        }
    }

    /** The place of an entry, in this view's coordinates. */
    public final Rect cell(int row, int column) {
        return grid().orElseThrow().cell(row, column);
    }
}
