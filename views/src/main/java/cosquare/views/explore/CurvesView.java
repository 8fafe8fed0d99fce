package cosquare.views.explore;

import cosquare.scene.figure.Axis;
import cosquare.scene.figure.Chart;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Role;
import cosquare.views.theme.Appearance;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** A chart that reports where the pointer is, and which dot is chosen. */
public final class CurvesView extends ChartView {
    /** Presses of an arrow key from one end of the axis to the other. */
    private static final int KEY_STEPS = 72;

    private final Consumer<OptionalDouble> onPoint;
    private final Consumer<Set<Integer>> onSelect;

    /**
     * @param onPoint hears of the value on the horizontal axis that is pointed at, and of none when the pointer leaves
     * @param onSelect hears of the blocks of a chosen dot, and of none for a click on nothing
     */
    public CurvesView(Appearance appearance, Consumer<OptionalDouble> onPoint, Consumer<Set<Integer>> onSelect) {
        super(appearance, Role.TRIAL);
        this.onPoint = onPoint;
        this.onSelect = onSelect;
        setAccessibleHelp("Left and right move the cursor, and Enter selects the next filled dot.");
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
                onSelect.accept(markAt(event).map(Look::blocks).orElse(Set.of()));
            }
        });
    }

    private void point(MouseEvent event) {
        placeAt(event).ifPresent(place -> onPoint.accept(OptionalDouble.of(place.x())));
    }

    @Override
    boolean key(KeyEvent event, Chart shown) {
        switch (event.getCode()) {
            case LEFT -> step(shown.across(), -1);
            case RIGHT -> step(shown.across(), 1);
            case ENTER -> cycle(shown, event.isShiftDown() ? -1 : 1);
            case ESCAPE -> {
                onPoint.accept(OptionalDouble.empty());
                onSelect.accept(Set.of());
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private void step(Axis axis, int direction) {
        long steps =
                Math.round(axis.share(chartCursor().map(Chart.Cursor::x).orElse(axis.from())) * KEY_STEPS) + direction;
        onPoint.accept(OptionalDouble.of(axis.value(Math.floorMod(steps, KEY_STEPS + 1) / (double) KEY_STEPS)));
    }

    private void cycle(Chart shown, int direction) {
        List<Chart.Dot> dots =
                shown.dots().stream().filter(dot -> !dot.label().isEmpty()).toList();
        if (!dots.isEmpty()) {
            int from = IntStream.range(0, dots.size())
                    .filter(k ->
                            !Collections.disjoint(selected(), dots.get(k).look().blocks()))
                    .findFirst()
                    .orElse(direction > 0 ? dots.size() - 1 : 0);
            Chart.Dot next = dots.get(Math.floorMod(from + direction, dots.size()));
            onSelect.accept(next.look().blocks());
            onPoint.accept(OptionalDouble.of(next.at().x()));
        }
    }
}
