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
    private final Button again = new Button("Compute again");
    private final VBox callout = Controls.styled(new VBox(message, again), "callout");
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

    /** Dims the earlier result. */
    public void working() {
        badge.show("Working…", "pending", "What is dimmed belongs to an earlier question.");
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
        message.setText(why);
        again.setOnAction(retry == null ? null : event -> retry.run());
        Controls.show(again, retry != null);
        Controls.show(callout, true);
        Controls.show(body, false);
    }
}
