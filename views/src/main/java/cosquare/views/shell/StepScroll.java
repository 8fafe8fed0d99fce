package cosquare.views.shell;

import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** The parts of a step in a column, which fills its room and scrolls only when even their least heights do not fit. */
public final class StepScroll extends ScrollPane {
    private final VBox card;

    public StepScroll(Node... parts) {
        card = new VBox(parts) {
            // A scroll pane asks with no width when it decides on its bar, as if no words were wrapped.
            @Override
            protected double computeMinHeight(double width) {
                return super.computeMinHeight(width < 0 && getWidth() > 0 ? getWidth() : width);
            }
        };
        card.setMinWidth(0);
        setContent(Controls.styled(card, "step"));
        Controls.uncache(this);
        setFitToWidth(true);
        setFitToHeight(true);
        setFocusTraversable(false);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    public VBox card() {
        return card;
    }
}
