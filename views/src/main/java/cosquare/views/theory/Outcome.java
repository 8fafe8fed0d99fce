package cosquare.views.theory;

import cosquare.model.Certainty;
import cosquare.views.answer.Badge;
import cosquare.views.shell.Controls;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The frame of a result that is computed in the background: its certainty, or why it is not current. */
public final class Outcome extends VBox {
    private final Badge badge = new Badge();
    private final Label message = Controls.paragraph("");
    private final Button remedy = new Button();
    private final VBox callout = Controls.styled(new VBox(message, remedy), "callout");
    private final Node body;

    /** The ids of the badge, the message and the body start with {@code id}. */
    public Outcome(String id, Node title, Node body) {
        this.body = Controls.styled(body, "result");
        Styles.dress(this);
        getStyleClass().add("details");
        body.setId(id);
        badge.setId(id + "-certainty");
        message.setId(id + "-message");
        getChildren().addAll(Controls.heading(title, badge), callout, body);
        Controls.show(body, false);
    }

    /** Dims the earlier result, under a word on why. */
    public void dim(String word) {
        badge.show(word, "pending", "What is dimmed belongs to an earlier question.");
        Controls.setStale(body, true);
        Controls.show(callout, false);
    }

    public void done(Certainty certainty) {
        badge.show(certainty);
        Controls.setStale(body, false);
        Controls.show(body, true);
    }

    /** Takes the earlier result away, and says why there is no new one. */
    public void stopped(String why, @Nullable Runnable retry) {
        badge.show("No answer", "pending", "The message below says why.");
        offer(why, "Compute again", retry);
        Controls.show(body, false);
    }

    /** A message, with a button if there is an action. */
    public void offer(String text, String label, @Nullable Runnable action) {
        message.setText(text);
        remedy.setText(label);
        remedy.setOnAction(action == null ? null : event -> action.run());
        Controls.show(remedy, action != null);
        Controls.show(callout, true);
    }
}
