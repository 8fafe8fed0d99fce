package cosquare.views.matrix;

import cosquare.scene.figure.Rect;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollPane;

/** Gives a matrix its full height, and scrolls it sideways when it is too wide to be read otherwise. */
public final class Scroller extends ScrollPane {
    private static final double BAR = 12;

    private final MatrixView view;

    public Scroller(MatrixView view) {
        super(view);
        this.view = view;
        setFitToWidth(true);
        setFocusTraversable(false);
        setVbarPolicy(ScrollBarPolicy.NEVER);
        setMinHeight(USE_PREF_SIZE);
        view.needsLayoutProperty().addListener((property, before, needed) -> {
            if (needed) {
                requestLayout();
            }
        });
    }

    /** Brings a part of the matrix into view. */
    void reveal(Rect box) {
        double hidden = view.getWidth() - getViewportBounds().getWidth();
        if (hidden > 0) {
            double offset = Math.min(getHvalue() * hidden, box.x() - BAR);
            setHvalue(Math.max(offset, box.right() + BAR - getViewportBounds().getWidth()) / hidden);
        }
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        double needed = view.minWidth(-1);
        return view.prefHeight(Math.max(width, needed)) + (needed > width ? BAR : 0);
    }
}
