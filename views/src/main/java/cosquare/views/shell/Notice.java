package cosquare.views.shell;

import java.util.List;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.controlsfx.control.action.Action;
import org.controlsfx.control.action.ActionUtils;

/** The one kind of message. It lies over the lower left corner, away from the player, and neither moves nor moves the panes. */
public final class Notice extends VBox {
    private static final int LONGEST = 700;
    private static final PseudoClass FAILURE = PseudoClass.getPseudoClass("failure");

    private final Label text = Controls.paragraph("");
    private final FlowPane buttons = new FlowPane(6, 6);
    private final PauseTransition brief = new PauseTransition(Duration.seconds(4));
    private List<Action> answers = List.of();

    Notice() {
        setId("notice");
        text.setId("notice-text");
        StackPane.setAlignment(this, Pos.BOTTOM_LEFT);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        getChildren()
                .addAll(
                        Controls.styled(
                                new HBox(
                                        text,
                                        Controls.spacer(),
                                        Controls.styled(
                                                Controls.iconButton("close", "Close this message (Esc)", this::clear),
                                                "flat")),
                                "row"),
                        buttons);
        brief.setOnFinished(event -> clear());
        clear();
    }

    /** It stays until it is closed or replaced. */
    public void inform(String message, Action... choices) {
        clear();
        text.setText(message.length() > LONGEST ? message.substring(0, LONGEST) + "…" : message);
        pseudoClassStateChanged(FAILURE, false);
        answers = List.of(choices);
        answers.forEach(answer -> buttons.getChildren().add(ActionUtils.createButton(answer)));
        Controls.show(buttons, !answers.isEmpty());
        setVisible(true);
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
        brief.stop();
        setVisible(false);
        text.setText("");
        buttons.getChildren().forEach(button -> ActionUtils.unconfigureButton((ButtonBase) button));
        buttons.getChildren().clear();
        answers = List.of();
    }

    /** Closes it for Esc. True if that uses the key up, which a message that would go by itself does not. */
    public boolean escape() {
        boolean standing = isVisible() && brief.getStatus() != Animation.Status.RUNNING;
        clear();
        return standing;
    }

    /** Clears a message that no longer holds, and leaves a question standing. */
    public void clearStatement() {
        if (answers.isEmpty()) {
            clear();
        }
    }

    /** Clears the question that this command answers. */
    public void withdraw(Action answer) {
        if (answers.contains(answer)) {
            clear();
        }
    }

    /** What it says now; empty while it is hidden. */
    public String message() {
        return text.getText();
    }
}
