package cosquare.views.explore;

import cosquare.algebra.number.Coordinates;
import cosquare.scene.figure.Axis;
import cosquare.scene.figure.Chart;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Role;
import cosquare.views.theme.Appearance;
import java.util.function.Consumer;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** A sweep or a map, whose cursor sets the letters. */
public final class FamilyView extends ChartView {
    /** In pixels, how near the pointer must come for the cursor to snap. */
    private static final double REACH = 7;

    private static final int KEY_STEPS = 40;

    /**
     * The user's wish for the cursor.
     *
     * @param reach how far it may jump to a change of form, as a share of the axis
     * @param settled whether the hand has let go
     */
    public record CursorMove(Coordinates place, double reach, boolean settled) {}

    private final Consumer<CursorMove> onWish;
    private boolean holding;

    public FamilyView(Appearance appearance, Consumer<CursorMove> onWish) {
        super(appearance, Role.CURSOR);
        this.onWish = onWish;
        setAccessibleHelp(
                "The arrow keys move the cursor. Enter goes to the next change of form, or on a map to the nearest border.");
        setOnMousePressed(event -> {
            requestFocus();
            holding = event.getButton() == MouseButton.PRIMARY
                    && chartLayout()
                            .filter(layout ->
                                    layout.frame().grown(3 * REACH).contains(new Pixel(event.getX(), event.getY())))
                            .isPresent();
        });
        setOnMouseDragged(event -> point(event, false));
        setOnMouseReleased(event -> point(event, true));
    }

    private void point(MouseEvent event, boolean settled) {
        chartLayout()
                .filter(layout -> holding)
                .ifPresent(layout -> onWish.accept(new CursorMove(
                        placeAt(event).orElseThrow(),
                        event.isShiftDown()
                                ? 0
                                : REACH * appearance.zoom() / layout.frame().width(),
                        settled)));
    }

    @Override
    boolean key(KeyEvent event, Chart shown) {
        Chart.Cursor cursor = chartCursor().orElse(null);
        if (cursor == null) {
            return false;
        }
        Coordinates here = new Coordinates(
                cursor.x(),
                shown.square() ? cursor.heights().get(0) : shown.up().from());
        int right = event.getCode() == KeyCode.RIGHT ? 1 : event.getCode() == KeyCode.LEFT ? -1 : 0;
        int up = !shown.square() ? 0 : event.getCode() == KeyCode.UP ? 1 : event.getCode() == KeyCode.DOWN ? -1 : 0;
        if (right != 0 || up != 0) {
            onWish.accept(new CursorMove(
                    new Coordinates(stepped(shown.across(), here.x(), right), stepped(shown.up(), here.y(), up)),
                    0,
                    true));
        } else if (event.getCode() == KeyCode.ENTER && shown.square()) {
            onWish.accept(new CursorMove(here, 2, true));
        } else if (event.getCode() == KeyCode.ENTER && !shown.dots().isEmpty()) {
            Chart.Dot next = shown.dots().stream()
                    .filter(dot -> dot.at().x() > here.x())
                    .findFirst()
                    .orElse(shown.dots().get(0));
            onWish.accept(new CursorMove(next.at(), 1e-9, true));
        } else {
            return false;
        }
        return true;
    }

    private static double stepped(Axis axis, double from, int steps) {
        return axis.value(Math.max(0, Math.min(1, axis.share(from) + (double) steps / KEY_STEPS)));
    }
}
