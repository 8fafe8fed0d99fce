package cosquare.views.shell;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.layout.Region;
import org.controlsfx.control.SegmentedButton;
import org.controlsfx.control.action.Action;
import org.controlsfx.control.action.ActionGroup;
import org.controlsfx.control.action.ActionUtils;

/** The menus and buttons that show commands. */
public final class Tools {
    private Tools() {}

    public static Menu menu(ActionGroup group) {
        Menu menu = ActionUtils.createMenu(group);
        fill(menu.getItems(), group, true);
        return menu;
    }

    public static MenuButton menuButton(ActionGroup group) {
        MenuButton button = new MenuButton(group.getText().replace("_", ""));
        button.disableProperty().bind(group.disabledProperty());
        fill(button.getItems(), group, false);
        return button;
    }

    /** A command's button, with an arrow that lists a group. */
    public static SplitMenuButton splitButton(Command command, ActionGroup group) {
        SplitMenuButton button = new SplitMenuButton();
        ActionUtils.configureButton(command, button);
        fill(button.getItems(), group, false);
        return button;
    }

    /** Only the menu bar has the keys: a button that left the scene would take them with it. */
    private static void fill(List<MenuItem> items, ActionGroup group, boolean keys) {
        Runnable refill = () -> {
            items.forEach(ActionUtils::unconfigureMenuItem);
            List<MenuItem> fresh = group.getActions().stream().map(Tools::item).toList();
            if (!keys) {
                fresh.forEach(item -> {
                    item.acceleratorProperty().unbind();
                    item.setAccelerator(null);
                });
            }
            items.clear();
            items.addAll(fresh);
        };
        group.getActions().subscribe(refill);
        refill.run();
    }

    /** Shows these commands, as they then are, on a right click or the menu key. */
    public static void contextMenu(Node node, Function<ContextMenuEvent, List<? extends Action>> commands) {
        ContextMenu menu = new ContextMenu();
        node.setOnContextMenuRequested(event -> {
            menu.hide();
            menu.getItems().forEach(ActionUtils::unconfigureMenuItem);
            menu.getItems()
                    .setAll(commands.apply(event).stream().map(Tools::item).toList());
            menu.show(node.getScene().getWindow(), event.getScreenX(), event.getScreenY());
            event.consume();
        });
    }

    private static MenuItem item(Action action) {
        if (action.equals(ActionUtils.ACTION_SEPARATOR)) {
            return new SeparatorMenuItem();
        }
        MenuItem item = action instanceof ActionGroup group
                ? menu(group)
                : ((Command) action).isCheckable()
                        ? ActionUtils.createCheckMenuItem(action)
                        : ActionUtils.createMenuItem(action);
        item.setMnemonicParsing(false);
        return item;
    }

    public static ButtonBase button(Command command) {
        ButtonBase button =
                command.isCheckable() ? ActionUtils.createToggleButton(command) : ActionUtils.createButton(command);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setAccessibleHelp(command.getLongText());
        return button;
    }

    /** A button without a frame, for the heading of a pane. */
    public static ButtonBase quietButton(Command command) {
        return Controls.styled(
                button(command), command.isCheckable() ? new String[] {"quiet"} : new String[] {"flat", "quiet"});
    }

    public static ButtonBase iconButton(Command command, String id) {
        ButtonBase button = Controls.styled(button(command), "iconic");
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        button.setId(id);
        return button;
    }

    /** A group of choices, side by side. Each has the id of the whole, a dash, and its place from 0. */
    public static SegmentedButton segments(ActionGroup group, String id) {
        SegmentedButton segments = Controls.styled(new SegmentedButton(), id);
        // The commands keep the ticks, and a toggle group would untick them behind their backs.
        segments.setToggleGroup(null);
        for (Action choice : group.getActions()) {
            ToggleButton button = (ToggleButton) button((Command) choice);
            button.setId(id + "-" + segments.getButtons().size());
            segments.getButtons().add(button);
        }
        return segments;
    }
}
