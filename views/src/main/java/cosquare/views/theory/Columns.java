package cosquare.views.theory;

import cosquare.views.shell.Command;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Tools;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Columns under a heading, shown in place of the three panes until it is left with its button or with Esc. */
public final class Columns extends VBox {
    public Columns(String title, Command back, List<Node> columns, double... dividers) {
        Styles.dress(this);
        getStyleClass().add("page");
        SplitPane split = new SplitPane(columns.toArray(Node[]::new));
        split.setDividerPositions(dividers);
        VBox.setVgrow(split, Priority.ALWAYS);

        getChildren().addAll(Controls.heading(title, Tools.button(back)), split);
    }

    /** A column that scrolls when it is too tall. */
    public static Node column(Node... content) {
        ScrollPane scroll = new ScrollPane(Controls.styled(new VBox(content), "pane", "column"));
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return scroll;
    }

    /** A row of small buttons, which wraps. */
    public static FlowPane choices(Node... buttons) {
        return Controls.styled(new FlowPane(buttons), "choices");
    }
}
