package cosquare.views.shell;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToolBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The frame of the window: menus, toolbar, three panes and the status line. Controllers fill it. */
public final class Shell extends StackPane {
    private static final PseudoClass PRESENTING = PseudoClass.getPseudoClass("presenting");
    private static final double[] DIVIDERS = {0.255, 0.6};
    private static final double PRESENTING_DIVIDER = 0.42;

    /** The menus, in order. */
    public enum Menus {
        FILE("_File"),
        EDIT("_Edit"),
        MATRIX("_Matrix"),
        VIEW("_View"),
        DERIVATION("_Derivation"),
        HELP("_Help");

        private final String title;

        Menus(String title) {
            this.title = title;
        }
    }

    private final Map<Menus, Menu> menus = new EnumMap<>(Menus.class);
    private final MenuBar menuBar = new MenuBar();
    private final Region gap = Controls.spacer();
    private final ToolBar toolBar = new ToolBar(gap);
    private final Notice notice = new Notice();
    private final VBox bars = new VBox(menuBar, toolBar, notice);
    private final StatusLine status = new StatusLine();
    private final SplitPane split = new SplitPane();
    private final BorderPane frame = new BorderPane(split);
    private final BooleanProperty showsLeft = new SimpleBooleanProperty(true);
    private final BooleanProperty showsRight = new SimpleBooleanProperty(true);
    private final Node left;
    private final Node centre;
    private final Node right;
    private boolean presenting;
    private @Nullable Node focusBeforeCover;

    public Shell(Node left, Node centre, Node right) {
        this.left = left;
        this.centre = centre;
        this.right = right;
        getStyleClass().add("shell");
        for (Menus name : Menus.values()) {
            Menu menu = new Menu(name.title);
            menus.put(name, menu);
            menuBar.getMenus().add(menu);
        }
        menuBar.setUseSystemMenuBar(true);
        frame.setTop(bars);
        frame.setBottom(status);
        getChildren().add(frame);
        // Left alone, a split pane shares a change of width equally, and the panes lose their proportions.
        split.widthProperty()
                .addListener((property, before, after) -> split.setDividerPositions(split.getDividerPositions()));
        showsLeft.addListener((property, before, after) -> arrange());
        showsRight.addListener((property, before, after) -> arrange());
        arrange();
    }

    /** Adds a group of items to the end of a menu. */
    public void addToMenu(Menus name, MenuItem... items) {
        List<MenuItem> all = Objects.requireNonNull(menus.get(name)).getItems();
        if (!all.isEmpty()) {
            all.add(new SeparatorMenuItem());
        }
        all.addAll(List.of(items));
    }

    /** Runs an action before any menu opens. */
    public void onMenuShowing(Runnable action) {
        menus.values().forEach(menu -> menu.addEventHandler(Menu.ON_SHOWING, event -> action.run()));
    }

    /** For a new size of type. A tool in the overflow menu is not restyled, and would stay there for good. */
    public void refitTools() {
        toolBar.getItems().setAll(List.copyOf(toolBar.getItems()));
    }

    /** Adds to the tools at the left, which make and change the matrix. */
    public void addInputTool(Node... tools) {
        toolBar.getItems().addAll(toolBar.getItems().indexOf(gap), List.of(tools));
    }

    /** Adds to the tools at the right, which use the answer. */
    public void addOutputTool(Node... tools) {
        toolBar.getItems().addAll(tools);
    }

    /** Adds rows above the panes. Each hides itself while it has nothing to show. */
    public void addBar(Node... rows) {
        bars.getChildren().addAll(rows);
    }

    /** The panes without the bars around them, for filming. */
    public Node panes() {
        return split;
    }

    public Notice notice() {
        return notice;
    }

    public StatusLine status() {
        return status;
    }

    public BooleanProperty showsLeft() {
        return showsLeft;
    }

    public BooleanProperty showsRight() {
        return showsRight;
    }

    /** Leaves only the plane and the derivation, or brings the rest back. */
    public void setPresenting(boolean on) {
        presenting = on;
        pseudoClassStateChanged(PRESENTING, on);
        List.of(menuBar, toolBar, status).forEach(bar -> Controls.show(bar, !on));
        arrange();
    }

    /** Shows a page in place of the three panes, with the bars still around it, or with null brings them back. */
    public void showPage(@Nullable Node page) {
        frame.setCenter(page == null ? split : page);
        status.setSummaryVisible(page == null);
    }

    public BooleanBinding hasPage() {
        return frame.centerProperty().isNotEqualTo(split);
    }

    /** Lays a node over the whole window, in place of any other. */
    public void cover(Node node) {
        if (!isCovered()) {
            focusBeforeCover = getScene().getFocusOwner();
        }
        getChildren().setAll(frame, node);
        frame.setVisible(false);
        // A scroll pane's content joins the scene, and can take the focus, only once it has been styled.
        node.applyCss();
        node.requestFocus();
    }

    public void uncover() {
        if (isCovered()) {
            getChildren().remove(1);
            frame.setVisible(true);
            if (focusBeforeCover != null) {
                focusBeforeCover.requestFocus();
            }
        }
    }

    public boolean isCovered() {
        return getChildren().size() > 1;
    }

    private void arrange() {
        List<Node> panes = new ArrayList<>(List.of(centre));
        boolean hasLeft = showsLeft.get() && !presenting;
        boolean hasRight = showsRight.get() || presenting;
        if (hasLeft) {
            panes.add(0, left);
        }
        if (hasRight) {
            panes.add(right);
        }
        split.getItems().setAll(panes);
        split.setDividerPositions(hasLeft ? DIVIDERS : new double[] {presenting ? PRESENTING_DIVIDER : 0.5});
    }
}
