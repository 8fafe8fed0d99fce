package cosquare.views.shell;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.stage.Window;

/** Short ways to make labels, headings, and the buttons that belong to one view. Those of commands are in {@link Tools}. */
public final class Controls {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    /** Asks a field to accept the text that is being typed in it. */
    public static final EventType<Event> COMMIT = new EventType<>(Event.ANY, "COMMIT");

    private Controls() {}

    /** Accepts what is being typed, so that a command sees it. */
    public static void commit() {
        for (Window window : List.copyOf(Window.getWindows())) {
            if (window.getScene() != null && window.getScene().getFocusOwner() != null) {
                window.getScene().getFocusOwner().fireEvent(new Event(COMMIT));
            }
        }
    }

    public static Button button(String text, String help, Runnable action) {
        Button button = new Button(text);
        button.setMinWidth(Region.USE_PREF_SIZE);
        explain(button, help);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Gives a control a tooltip. It is a window of its own, so it is made only when the pointer first comes near. */
    public static void explain(Control control, String help) {
        control.setAccessibleHelp(help);
        control.addEventFilter(MouseEvent.MOUSE_ENTERED, event -> {
            if (control.getTooltip() == null) {
                control.setTooltip(new Tooltip(help));
            }
        });
    }

    /** A button without a frame, for the heading of a pane. */
    public static Button quietButton(String text, String help, Runnable action) {
        return styled(button(text, help, action), "flat", "quiet");
    }

    /** A button that shows the shape which the stylesheet gives to an icon's name. The name is its id too. */
    public static Button iconButton(String icon, String help, Runnable action) {
        Button button = styled(button("", help, action), "iconic");
        button.setGraphic(icon(icon));
        button.setId(icon);
        button.setAccessibleText(help);
        return button;
    }

    public static Region icon(String name) {
        return styled(new Region(), "icon", name + "-icon");
    }

    /** A title at the left, and tools at the right. */
    public static HBox heading(String title, Node... tools) {
        return heading(paragraph(title, "heading-text"), tools);
    }

    public static HBox heading(Node title, Node... tools) {
        HBox heading = styled(new HBox(title, spacer()), "heading");
        heading.getChildren().addAll(tools);
        return heading;
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    /** A label that wraps, and is never cut short. */
    public static Label paragraph(String text, String... styles) {
        Label label = styled(new Label(text), styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static <T extends Node> T styled(T node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    /** Shows a node, or takes it out of the layout. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Dims a node that shows an outdated result. */
    public static void setStale(Node node, boolean stale) {
        node.pseudoClassStateChanged(STALE, stale);
    }

    /** A scroll pane keeps a picture of its content, and paints all of it anew when any part moves. This paints only that part. */
    public static void uncache(ScrollPane scroll) {
        scroll.skinProperty().subscribe(() -> scroll.getChildrenUnmodifiable().forEach(part -> part.setCache(false)));
    }
}
