package cosquare.views.theory;

import cosquare.solve.form.Certainty;
import cosquare.views.answer.Badge;
import cosquare.views.shell.Callout;
import cosquare.views.shell.Controls;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The frame of a result that is computed in the background: its certainty, or why it is not current. */
public final class ResultBox extends VBox {
    private final Badge badge = new Badge();
    private final Callout callout;
    private final Node body;

    /** The ids of the badge, the message and the body start with {@code id}. */
    public ResultBox(String id, Node title, Node body) {
        this.body = Controls.styled(body, "result");
        Styles.dress(this);
        getStyleClass().add("details");
        body.setId(id);
        badge.setId(id + "-certainty");
        callout = new Callout(id);
        getChildren().addAll(Controls.heading(title, badge), callout, body);
        Controls.show(body, false);
    }

    /** Dims the earlier result, under a word on why. */
    public void dim(String word) {
        badge.show(word, "pending", "What is dimmed belongs to an earlier question.");
        Controls.setStale(body, true);
        callout.clear();
    }

    public void done(Certainty certainty) {
        badge.show(certainty);
        Controls.setStale(body, false);
        Controls.show(body, true);
    }

    /** Takes the earlier result away, and says why there is no new one. */
    public void stopped(String why, @Nullable Runnable retry) {
        badge.show("No answer", "pending", "The message below says why.");
        callout.show(why, retry == null ? "" : "Compute again", Objects.requireNonNullElse(retry, () -> {}));
        Controls.show(body, false);
    }

    /** Suggests something beside the result. */
    public void offer(String text, String button, Runnable action) {
        callout.show(text, button, action);
    }
}
