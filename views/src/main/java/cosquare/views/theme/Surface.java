package cosquare.views.theme;

import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * A region that paints itself on a canvas, at most once a frame however often it is asked to. What moves over a picture that stands still
 * may go on a second canvas.
 */
public abstract class Surface extends Region {
    protected final Appearance appearance;
    private final Layer still = new Layer(this::paint);
    private @Nullable Layer moving;

    @FunctionalInterface
    protected interface Painter {
        void paint(GraphicsContext g, double width, double height);
    }

    protected Surface(Appearance appearance) {
        this.appearance = appearance;
        getChildren().add(still);
        appearance.onChange(this::reshape);
        visibleProperty().subscribe((before, after) -> repaint());
    }

    protected abstract void paint(GraphicsContext g, double width, double height);

    /** Adds the second canvas. It is painted after the first. */
    protected final void paintOver(Painter painter) {
        moving = new Layer(painter);
        getChildren().add(1, moving);
    }

    /** A hidden surface waits until it is shown. */
    protected final void repaint() {
        if (isVisible()) {
            still.requestLayout();
            repaintOver();
        }
    }

    protected final void repaintOver() {
        if (moving != null) {
            moving.requestLayout();
        }
    }

    /** Repaints after a change that may alter the preferred size too. */
    protected final void reshape() {
        requestLayout();
        repaint();
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected void layoutChildren() {
        still.resize(getWidth(), getHeight());
        if (moving != null) {
            moving.resize(getWidth(), getHeight());
        }
    }

    /** Unmanaged, and so a layout root: a repaint does not lay the window out again. */
    private static final class Layer extends Region {
        private final Canvas canvas = new Canvas();
        private final Painter painter;

        Layer(Painter painter) {
            this.painter = painter;
            setManaged(false);
            canvas.setManaged(false);
            getChildren().add(canvas);
        }

        @Override
        protected void layoutChildren() {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            GraphicsContext g = canvas.getGraphicsContext2D();
            g.clearRect(0, 0, getWidth(), getHeight());
            if (getWidth() > 20 && getHeight() > 20) {
                g.save();
                painter.paint(g, getWidth(), getHeight());
                g.restore();
            }
        }
    }
}
