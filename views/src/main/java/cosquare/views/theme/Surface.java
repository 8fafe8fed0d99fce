package cosquare.views.theme;

import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;

/** A region that paints itself on a canvas, at most once a frame however often it is asked to. */
public abstract class Surface extends Region {
    protected final Appearance appearance;
    private final Canvas canvas = new Canvas();

    /** Unmanaged, and so a layout root: a repaint does not lay the window out again. */
    private final Region easel = new Region() {
        {
            getChildren().add(canvas);
        }

        @Override
        protected void layoutChildren() {
            paintCanvas();
        }
    };

    protected Surface(Appearance appearance) {
        this.appearance = appearance;
        canvas.setManaged(false);
        easel.setManaged(false);
        getChildren().add(easel);
        appearance.onChange(this::reshape);
    }

    protected abstract void paint(GraphicsContext g, double width, double height);

    protected final void repaint() {
        easel.requestLayout();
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
        easel.resize(getWidth(), getHeight());
    }

    private void paintCanvas() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GraphicsContext g = canvas.getGraphicsContext2D();
        g.clearRect(0, 0, getWidth(), getHeight());
        if (getWidth() > 20 && getHeight() > 20) {
            g.save();
            paint(g, getWidth(), getHeight());
            g.restore();
        }
    }
}
