package cosquare.views.tex;

import cosquare.algebra.work.Lazy;
import cosquare.scene.text.Sentence;
import java.util.function.Function;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;

/** A tooltip with typeset prose that appears at once, and may differ from point to point of a node. */
public final class Hint {
    private final Node owner;
    private final ProseView view = new ProseView();
    private @Nullable Tooltip tooltip;

    private Hint(Node owner, Function<MouseEvent, Sentence> text) {
        this.owner = owner;
        owner.addEventHandler(
                MouseEvent.MOUSE_MOVED, event -> show(text.apply(event), event.getScreenX(), event.getScreenY()));
        owner.addEventHandler(MouseEvent.MOUSE_EXITED, event -> hide());
        owner.addEventHandler(MouseEvent.MOUSE_PRESSED, event -> hide());
        owner.sceneProperty().addListener((property, before, after) -> hide());
    }

    /** Shows what {@code text} gives for the pointer's position in the node, or nothing if that is empty. */
    public static Hint follow(Node node, Function<MouseEvent, Sentence> text) {
        return new Hint(node, text);
    }

    /** Explains a term in a bubble that points at it: on hover, and when the keyboard brings the focus there. */
    public static void install(Node node, Sentence text) {
        node.setAccessibleHelp(text.plain());
        Lazy<PopOver> bubble = new Lazy<>(() -> bubble(text));
        BooleanBinding pointedAt = node.hoverProperty()
                .or(node.focusVisibleProperty())
                .and(node.sceneProperty().isNotNull());
        // The node keeps the binding, which would otherwise be collected.
        node.getProperties().put(Hint.class, pointedAt);
        pointedAt.subscribe((before, wanted) -> {
            if (wanted) {
                bubble.get().show(node, -2);
            } else {
                bubble.get().hide(Duration.ZERO);
            }
        });
    }

    private static PopOver bubble(Sentence text) {
        ProseView view = new ProseView();
        view.show(text);
        PopOver bubble = new PopOver(new StackPane(new Group(view)));
        bubble.getContentNode().getStyleClass().add("hint");
        bubble.setArrowLocation(PopOver.ArrowLocation.TOP_CENTER);
        bubble.setAnimated(false);
        bubble.setDetachable(false);
        bubble.setAutoHide(false);
        bubble.setHideOnEscape(false);
        return bubble;
    }

    private void show(Sentence text, double screenX, double screenY) {
        if (text.isEmpty()) {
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
        view.show(text);
        tooltip.show(owner, screenX + 14, screenY + 18);
    }

    /** Hides the hint until the pointer moves again, for when what is under it has changed. */
    public void hide() {
        if (tooltip != null) {
            tooltip.hide();
        }
    }
}
