package cosquare.app.tools;

import cosquare.scene.figure.Pixel;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;

/** Mouse events without a mouse. */
final class Pointer {
    private Pointer() {}

    /** With the primary button, at a place in the node. */
    static void send(Node node, EventType<MouseEvent> type, Pixel at) {
        Point2D scene = node.localToScene(at.x(), at.y());
        boolean down = !type.equals(MouseEvent.MOUSE_RELEASED);
        node.fireEvent(new MouseEvent(
                type,
                scene.getX(),
                scene.getY(),
                0,
                0,
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                down,
                false,
                false,
                false,
                false,
                type.equals(MouseEvent.MOUSE_PRESSED),
                null));
    }
}
