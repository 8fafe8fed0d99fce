package cosquare.views.explore;

import cosquare.model.internal.figure.Axis;
import cosquare.model.internal.figure.Chart;
import cosquare.model.internal.figure.ChartLayout;
import cosquare.model.internal.figure.Drawing;
import cosquare.model.internal.figure.Look;
import cosquare.model.internal.figure.Pixel;
import cosquare.model.internal.figure.Role;
import cosquare.model.internal.text.Prose;
import cosquare.views.plane.PlanePainter;
import cosquare.views.tex.Hint;
import cosquare.views.tex.Typesetter;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.Surface;
import cosquare.views.theme.Theme;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Shows a chart with a cursor, and reports where the pointer is and which dot is chosen. */
public final class ChartView extends Surface {
    /** Presses of an arrow key from one end of the axis to the other. */
    private static final int KEY_STEPS = 72;

    private final Hint hint;
    private final Consumer<OptionalDouble> onPoint;
    private final Consumer<Set<Integer>> onSelect;
    private @Nullable Chart chart;
    private Set<Integer> selected = Set.of();
    private OptionalDouble cursor = OptionalDouble.empty();
    private String reading = "";

    /** Null when it has to be made again. */
    private @Nullable Laid laid;

    private record Laid(ChartLayout layout, Drawing drawing) {}

    /**
     * @param onPoint hears of the value on the horizontal axis that is pointed at, and of none when the pointer leaves
     * @param onSelect hears of the blocks of a chosen dot, and of none for a click on nothing
     */
    public ChartView(Appearance appearance, Consumer<OptionalDouble> onPoint, Consumer<Set<Integer>> onSelect) {
        super(appearance);
        this.onPoint = onPoint;
        this.onSelect = onSelect;
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleHelp("Left and right move the cursor, and Enter selects the next filled dot.");
        getStyleClass().add("chart-view");
        appearance.onChange(() -> laid = null);
        layoutBoundsProperty().addListener(observable -> laid = null);
        hint = Hint.follow(this, event -> {
            Optional<Look> dot = dotAt(event);
            setCursor(dot.isPresent() ? Cursor.HAND : Cursor.CROSSHAIR);
            return Prose.parse(dot.map(Look::hint).orElse(""));
        });
        setOnMouseMoved(this::point);
        setOnMouseDragged(this::point);
        setOnMouseExited(event -> onPoint.accept(OptionalDouble.empty()));
        focusedProperty().addListener(observable -> {
            if (!isFocused() && !isHover()) {
                onPoint.accept(OptionalDouble.empty());
            }
        });
        setOnMouseClicked(event -> {
            requestFocus();
            if (event.isStillSincePress()) {
                onSelect.accept(dotAt(event).map(Look::blocks).orElse(Set.of()));
            }
        });
        setOnKeyPressed(this::key);
    }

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

    /** Puts the cursor at a value, with a reading in TeX, or takes it away. */
    public void showCursor(OptionalDouble value, String tex) {
        cursor = value;
        reading = tex;
        repaint();
    }

    /** What is on screen, without the cursor. */
    public Optional<Drawing> drawing() {
        return laid().map(Laid::drawing);
    }

    private Optional<Laid> laid() {
        if (laid == null && chart != null) {
            ChartLayout layout =
                    new ChartLayout(chart, getWidth(), getHeight(), appearance.zoom(), Typesetter::measure);
            laid = new Laid(layout, layout.drawing(selected));
        }
        return Optional.ofNullable(laid);
    }

    @Override
    protected void paint(GraphicsContext g, double width, double height) {
        Theme theme = appearance.theme().get();
        laid().ifPresent(shown -> {
            PlanePainter.paint(g, shown.drawing, theme);
            cursor.ifPresent(
                    value -> PlanePainter.paint(g, shown.layout.cursor(value, reading, Look.of(Role.TRIAL)), theme));
        });
    }

    private Optional<Look> dotAt(MouseEvent event) {
        return drawing().flatMap(drawing -> drawing.at(new Pixel(event.getX(), event.getY())));
    }

    private void point(MouseEvent event) {
        laid().ifPresent(shown ->
                onPoint.accept(OptionalDouble.of(shown.layout.across(new Pixel(event.getX(), event.getY())))));
    }

    private void key(KeyEvent event) {
        Chart shown = chart;
        if (shown == null || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> step(shown.across(), -1);
            case RIGHT -> step(shown.across(), 1);
            case ENTER -> cycle(shown, event.isShiftDown() ? -1 : 1);
            case ESCAPE -> {
                onPoint.accept(OptionalDouble.empty());
                onSelect.accept(Set.of());
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void step(Axis axis, int direction) {
        long steps = Math.round(axis.share(cursor.orElse(axis.from())) * KEY_STEPS) + direction;
        onPoint.accept(OptionalDouble.of(axis.value(Math.floorMod(steps, KEY_STEPS + 1) / (double) KEY_STEPS)));
    }

    private void cycle(Chart shown, int direction) {
        List<Chart.Dot> dots =
                shown.dots().stream().filter(dot -> !dot.label().isEmpty()).toList();
        if (!dots.isEmpty()) {
            int from = IntStream.range(0, dots.size())
                    .filter(k ->
                            !Collections.disjoint(selected, dots.get(k).look().blocks()))
                    .findFirst()
                    .orElse(direction > 0 ? -1 : 0);
            Chart.Dot next = dots.get(Math.floorMod(from + direction, dots.size()));
            onSelect.accept(next.look().blocks());
            onPoint.accept(OptionalDouble.of(next.at().x()));
        }
    }
}
