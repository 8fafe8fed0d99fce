package cosquare.views.shell;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** Short ways to make the window's buttons and menu items. Keys are written as in "Shortcut+O", or empty for none. */
public final class Controls {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private Controls() {}

    public static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = withKeys(new MenuItem(text), keys);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** An item that is disabled while a condition holds. */
    public static MenuItem item(String text, String keys, ObservableValue<Boolean> disabled, Runnable action) {
        MenuItem item = item(text, keys, action);
        item.disableProperty().bind(disabled);
        return item;
    }

    public static MenuItem check(String text, String keys, BooleanProperty setting) {
        CheckMenuItem item = withKeys(new CheckMenuItem(text), keys);
        item.selectedProperty().bindBidirectional(setting);
        return item;
    }

    /** One of several items, ticked while a setting has its value. */
    public static <T> MenuItem choice(String text, T value, Property<T> setting) {
        return choice(text, value, setting, () -> setting.setValue(value));
    }

    public static <T> MenuItem choice(String text, T value, ObservableValue<T> setting, Runnable choose) {
        RadioMenuItem item = new RadioMenuItem(text);
        Runnable tick = () -> item.setSelected(value.equals(setting.getValue()));
        setting.addListener((property, before, after) -> tick.run());
        item.setOnAction(event -> {
            choose.run();
            tick.run();
        });
        tick.run();
        return item;
    }

    private static <T extends MenuItem> T withKeys(T item, String keys) {
        item.setMnemonicParsing(false);
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(keys));
        }
        return item;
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

    public static ToggleButton toggle(String text, String help, BooleanProperty setting) {
        ToggleButton toggle = new ToggleButton(text);
        toggle.setMinWidth(Region.USE_PREF_SIZE);
        explain(toggle, help);
        toggle.selectedProperty().bindBidirectional(setting);
        return toggle;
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
}
