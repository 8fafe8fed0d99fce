package cosquare.views.answer;

import cosquare.views.shell.Controls;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** The left pane: what is put in, and under it the answer. */
public final class MatrixPane extends ScrollPane {
    private final VBox column;

    public MatrixPane(AnswerPane answer) {
        column = Controls.styled(new VBox(answer), "pane", "matrix-pane");
        column.setMinWidth(0);
        setContent(column);
        Controls.uncache(this);
        setFitToWidth(true);
        setFocusTraversable(false);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    /** Adds an editor, or something that goes with one, above the answer. */
    public void addInput(Node input) {
        column.getChildren().add(column.getChildren().size() - 1, input);
    }
}
