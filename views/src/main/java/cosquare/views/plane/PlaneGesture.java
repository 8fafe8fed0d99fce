package cosquare.views.plane;

import cosquare.scene.figure.Look;
import cosquare.scene.figure.Point;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** Something to do with the pointer on the plane, in place of selecting and panning. */
@FunctionalInterface
public interface PlaneGesture {
    /** Offers a press on a mark. Returns what is to follow the pointer, or null to pass. */
    @Nullable
    Drag press(Look mark, MouseEvent event);

    /** A gesture under way. The view stands still until it ends. */
    interface Drag {
        void move(Point to, MouseEvent event);

        void release();
    }
}
