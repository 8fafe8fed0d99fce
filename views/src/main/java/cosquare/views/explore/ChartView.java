package cosquare.views.explore;

import cosquare.algebra.number.Coordinates;
import cosquare.scene.figure.Chart;
import cosquare.scene.figure.ChartLayout;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Space;
import cosquare.scene.text.Sentence;
import cosquare.views.tex.Hint;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.CanvasPen;
import cosquare.views.theme.Surface;
import java.util.Optional;
import java.util.Set;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Shows a chart with a cursor. What the pointer and the keys do is left to a subclass. */
public abstract class ChartView extends Surface {
    private final Hint hint;

    private @Nullable Chart chart;
    private Set<Integer> selected = Set.of();
    private Optional<Chart.Cursor> cursor = Optional.empty();

    /** Null when it has to be made again. */
    private @Nullable Laid laid;

    private record Laid(ChartLayout layout, Drawing drawing) {}

    ChartView(Appearance appearance, Role cursorRole) {
        super(appearance);
        paintOver((g, width, height) -> cursor.ifPresent(at -> chartLayout()
                .ifPresent(layout -> CanvasPen.paint(
                        g,
                        layout.cursor(at, Look.of(cursorRole)),
                        appearance.theme().get()))));
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        getStyleClass().add("chart-view");
        appearance.onChange(() -> laid = null);
        layoutBoundsProperty().addListener(observable -> laid = null);
        hint = Hint.follow(this, event -> {
            Optional<Look> mark = markAt(event);
            setCursor(mark.isPresent() ? Cursor.HAND : Cursor.CROSSHAIR);
            return mark.map(Look::hint).orElse(Sentence.EMPTY);
        });
        setOnKeyPressed(event -> {
            if (chart != null && !event.isShortcutDown() && !event.isAltDown() && key(event, chart)) {
                event.consume();
            }
        });
    }

    /** Says whether the key meant anything. */
    abstract boolean key(KeyEvent event, Chart shown);

    /** Null for nothing. */
    public void show(@Nullable Chart next) {
        chart = next;
        laid = null;
        hint.hide();
        setAccessibleText(next == null ? "" : next.description());
        repaint();
    }

    /** Lights up the dots of some blocks. */
    public void select(Set<Integer> blocks) {
        selected = blocks;
        laid = laid == null ? null : new Laid(laid.layout, laid.layout.drawing(blocks));
        repaint();
    }

    Set<Integer> selected() {
        return selected;
    }

    public void showCursor(Optional<Chart.Cursor> next) {
        cursor = next;
        repaintOver();
    }

    public Optional<Chart.Cursor> chartCursor() {
        return cursor;
    }

    /** What is on screen, without the cursor. */
    public Optional<Drawing> drawing() {
        return laid().map(Laid::drawing);
    }

    public Optional<ChartLayout> chartLayout() {
        return laid().map(Laid::layout);
    }

    private Optional<Laid> laid() {
        if (laid == null && chart != null) {
            ChartLayout layout = new ChartLayout(chart, new Space(getWidth(), getHeight(), appearance.zoom()));
            laid = new Laid(layout, layout.drawing(selected));
        }
        return Optional.ofNullable(laid);
    }

    @Override
    protected void paint(GraphicsContext g, double width, double height) {
        laid().ifPresent(shown ->
                CanvasPen.paint(g, shown.drawing, appearance.theme().get()));
    }

    Optional<Look> markAt(MouseEvent event) {
        return drawing().flatMap(drawing -> drawing.at(new Pixel(event.getX(), event.getY())));
    }

    Optional<Coordinates> placeAt(MouseEvent event) {
        return chartLayout().map(layout -> layout.place(new Pixel(event.getX(), event.getY())));
    }
}
