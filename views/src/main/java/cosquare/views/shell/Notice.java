package cosquare.views.shell;

import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.util.Duration;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.action.Action;

/** The one kind of message. It lies over the foot of the window, so it never moves the panes. */
public final class Notice extends NotificationPane {
    private static final int LONGEST = 700;
    private static final PseudoClass FAILURE = PseudoClass.getPseudoClass("failure");

    /** The pane's own label is one line, and would cut a long message short. */
    private final Label text = Controls.paragraph("");

    private final PauseTransition brief = new PauseTransition(Duration.seconds(4));

    /** It is a layer of its own. As the parent of the window it would keep skins from their first styles. */
    Notice() {
        super(new Pane());
        getContent().setMouseTransparent(true);
        setPickOnBounds(false);
        setShowFromTop(false);
        text.setId("notice-text");
        setGraphic(text);
        widthProperty().subscribe(this::fit);
        brief.setOnFinished(event -> clear());
    }

    /** It stays until it is closed or replaced. */
    public void inform(String message, Action... answers) {
        brief.stop();
        text.setText(message.length() > LONGEST ? message.substring(0, LONGEST) + "…" : message);
        pseudoClassStateChanged(FAILURE, false);
        getActions().setAll(answers);
        fit();
        show();
    }

    public void warn(String message) {
        inform(message);
        pseudoClassStateChanged(FAILURE, true);
    }

    /** Says that something is done, for a few seconds. */
    public void confirm(String message) {
        inform(message);
        brief.playFromStart();
    }

    public void clear() {
        hide();
    }

    /** Clears a message that no longer holds, and leaves a question standing. */
    public void clearStatement() {
        if (getActions().isEmpty()) {
            hide();
        }
    }

    /** Clears the question that this command answers. */
    public void withdraw(Action answer) {
        if (getActions().contains(answer)) {
            hide();
        }
    }

    /** What it says now; empty while it is hidden. */
    public String message() {
        return isShowing() && text.getScene() != null ? text.getText() : "";
    }

    private void fit() {
        text.setPrefWidth(Math.max(0, getWidth() * (getActions().isEmpty() ? 0.92 : 0.55)));
    }
}
