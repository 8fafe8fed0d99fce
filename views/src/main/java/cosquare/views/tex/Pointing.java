package cosquare.views.tex;

import cosquare.scene.figure.Pixel;
import cosquare.scene.style.Key;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.MouseEvent;

/** Pointing at a keyed part of a formula or a picture lights all the parts that have its key. */
public final class Pointing {
    /** A node that may show keyed parts. */
    public interface Target {
        Optional<Key> keyAt(Pixel pointer);

        void light(Optional<Key> key);
    }

    private final List<Parent> roots;
    private Optional<Key> lit = Optional.empty();

    private Pointing(List<Parent> roots) {
        this.roots = roots;
    }

    /** Links all the targets that are, or will be, inside some nodes. */
    public static void link(List<Parent> roots) {
        Pointing pointing = new Pointing(roots);
        for (Parent root : roots) {
            root.addEventFilter(MouseEvent.MOUSE_MOVED, event -> pointing.light(keyUnder(event)));
            root.addEventHandler(MouseEvent.MOUSE_EXITED, event -> pointing.light(Optional.empty()));
        }
    }

    private static Optional<Key> keyUnder(MouseEvent event) {
        for (Node node = event.getPickResult().getIntersectedNode(); node != null; node = node.getParent()) {
            if (node instanceof Target target) {
                Point2D at = node.sceneToLocal(event.getSceneX(), event.getSceneY());
                return target.keyAt(new Pixel(at.getX(), at.getY()));
            }
        }
        return Optional.empty();
    }

    private void light(Optional<Key> key) {
        if (!key.equals(lit)) {
            lit = key;
            roots.forEach(this::spread);
        }
    }

    private void spread(Node node) {
        if (node instanceof Target target) {
            target.light(lit);
        } else if (node instanceof Parent parent) {
            parent.getChildrenUnmodifiable().forEach(this::spread);
        }
    }
}
