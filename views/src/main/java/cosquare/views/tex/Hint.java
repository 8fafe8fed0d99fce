package cosquare.views.tex;

import cosquare.model.internal.text.Prose;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** A tooltip with typeset prose that appears at once, and may differ from point to point of a node. */
public final class Hint {
    private final Node owner;
    private final ProseView view = new ProseView();
    private @Nullable Tooltip tooltip;

    private Hint(Node owner, Function<MouseEvent, Prose> text) {
        this.owner = owner;
        owner.addEventHandler(
                MouseEvent.MOUSE_MOVED, event -> show(text.apply(event), event.getScreenX(), event.getScreenY()));
        owner.addEventHandler(MouseEvent.MOUSE_EXITED, event -> hide());
        owner.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> hide());
        owner.sceneProperty().addListener((property, before, after) -> hide());
    }

    /** Shows what {@code text} gives for the pointer's position in the node, or nothing if that is empty. */
    public static Hint follow(Node node, Function<MouseEvent, Prose> text) {
        return new Hint(node, text);
    }

    /** Shows a fixed text on hover, and also when the keyboard brings the focus to the node. */
    public static void install(Node node, Prose text) {
        Hint hint = new Hint(node, event -> text);
        node.setAccessibleHelp(text.plain());
        node.focusVisibleProperty().addListener((property, before, focused) -> {
            Point2D corner = node.localToScreen(0, node.getLayoutBounds().getMaxY());
            if (focused && corner != null) {
                hint.show(text, corner.getX() - 14, corner.getY() - 14);
            } else {
                hint.hide();
            }
        });
    }

    private void show(Prose text, double screenX, double screenY) {
        if (text.spans().isEmpty()) {
            hide();
            return;
        }
        if (tooltip == null) {
            tooltip = new Tooltip();
            tooltip.getStyleClass().add("hint");
            tooltip.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
            // A group gives the prose its own preferred size, which a label would not.
            tooltip.setGraphic(new Group(view));
            tooltip.setHideOnEscape(false);
            tooltip.setConsumeAutoHidingEvents(false);
        }
        view.setProse(text);
        tooltip.show(owner, screenX + 14, screenY + 18);
    }

    /** Hides the hint until the pointer moves again, for when what is under it has changed. */
    public void hide() {
        if (tooltip != null) {
            tooltip.hide();
        }
    }
}
