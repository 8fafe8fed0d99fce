package cosquare.views.shell;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SplitPane;
import javafx.scene.control.ToolBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.action.ActionGroup;
import org.jspecify.annotations.Nullable;

/** The frame of the window: menus, toolbar, three panes and the status line. Controllers fill it. */
public final class Shell extends StackPane {
    private static final PseudoClass PRESENTING = PseudoClass.getPseudoClass("presenting");
    private static final double[] DIVIDERS = {0.24, 0.67};
    private static final double PRESENTING_DIVIDER = 0.52;

    private final MenuBar menuBar = new MenuBar();
    private final ToolBar toolBar = new ToolBar();
    private final VBox bars = new VBox(menuBar);
    private final StatusLine status;
    private final SplitPane split = new SplitPane();
    private final BorderPane frame = new BorderPane();
    private final StackPane layers = new StackPane(frame);
    private final Notice notice = new Notice();
    private final BooleanProperty showsLeft = new SimpleBooleanProperty(true);
    private final BooleanProperty showsRight = new SimpleBooleanProperty(true);
    private Node left = new Region();
    private Node centre = new Region();
    private Node right = new Region();
    private boolean presenting;
    private @Nullable Node focusBeforeCover;

    public Shell(Command cancel) {
        status = new StatusLine(cancel);
        getStyleClass().add("shell");

        menuBar.setUseSystemMenuBar(true);
        frame.setTop(bars);
        frame.setBottom(status);
        getChildren().add(layers);
        layers.setAlignment(Pos.TOP_CENTER);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && notice.escape()) {
                event.consume();
            }
        });
        frame.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> uncover());
        // Left alone, a split pane shares a change of width equally, and the panes lose their proportions.
        split.widthProperty()
                .addListener((property, before, after) -> split.setDividerPositions(split.getDividerPositions()));
        showsLeft.addListener((property, before, after) -> arrange());
        showsRight.addListener((property, before, after) -> arrange());
        arrange();
    }

    /** Until then there are only the bars, so that the window opens sooner. */
    public void setPanes(Node leftPane, Node centrePane, Node rightPane) {
        bars.getChildren().add(1, toolBar);
        frame.setCenter(split);
        getChildren().add(notice);
        left = leftPane;
        centre = centrePane;
        right = rightPane;
        arrange();
    }

    public void setMenus(List<ActionGroup> groups) {
        menuBar.getMenus().setAll(groups.stream().map(Tools::menu).toList());
        // What a menu offers depends on the entry that is being typed.
        menuBar.getMenus().forEach(menu -> menu.setOnShowing(event -> Controls.commit()));
    }

    public void setTools(Node... tools) {
        toolBar.getItems().setAll(tools);
    }

    /** For a new size of type. A tool in the overflow menu is not restyled, and would stay there for good. */
    public void refitTools() {
        toolBar.getItems().setAll(List.copyOf(toolBar.getItems()));
    }

    /** Shows or hides a row above the panes. A hidden one is not in the scene, and so is not styled. */
    public void showBar(Node row, boolean shown) {
        if (!shown) {
            bars.getChildren().remove(row);
        } else if (!bars.getChildren().contains(row)) {
            bars.getChildren().add(row);
        }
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

    /** Puts another pane at the right, as wide as the one before. */
    public void setRight(Node pane) {
        if (!pane.equals(right)) {
            double[] dividers = split.getDividerPositions();
            right = pane;
            arrange();
            split.setDividerPositions(dividers);
        }
    }

    /** Shows a page in place of the three panes, with the bars still around it, or with null brings them back. */
    public void showPage(@Nullable Node page) {
        frame.setCenter(page == null ? split : page);
    }

    /** Lays a node over the whole window, in place of any other. */
    public void cover(Node node) {
        layOver(node);
        frame.setVisible(false);
    }

    /** The same for a small node, beside which the window still shows. A click there takes it away. */
    public void layOver(Node node) {
        if (!isCovered()) {
            focusBeforeCover = getScene().getFocusOwner();
        }
        layers.getChildren().remove(1, layers.getChildren().size());
        layers.getChildren().add(node);
        frame.setVisible(true);
        // A scroll pane's content joins the scene, and can take the focus, only once it has been styled.
        node.applyCss();
        node.requestFocus();
    }

    public void uncover() {
        if (isCovered()) {
            layers.getChildren().remove(1);
            frame.setVisible(true);
            if (focusBeforeCover != null) {
                focusBeforeCover.requestFocus();
            }
        }
    }

    public boolean isCovered() {
        return layers.getChildren().size() > 1;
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
        split.setDividerPositions(hasLeft ? DIVIDERS : new double[] {presenting ? PRESENTING_DIVIDER : 0.6});
    }
}
