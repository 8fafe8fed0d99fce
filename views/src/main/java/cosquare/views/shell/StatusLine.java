package cosquare.views.shell;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.util.Duration;
import org.controlsfx.control.StatusBar;

/** The foot of the window: a summary of the answer, and the stage of slow work with its Cancel button. */
public final class StatusLine extends StatusBar {
    private static final Duration PATIENCE = Duration.millis(300);

    private record Activity(String stage, Runnable stop) {}

    private final Label stage = new Label();
    private final PauseTransition slow = new PauseTransition(PATIENCE);
    private final BooleanProperty resting = new SimpleBooleanProperty(true);
    private final Map<Object, Activity> jobs = new LinkedHashMap<>();

    public StatusLine(Command cancel) {
        setId("status");
        setFocusTraversable(false);
        setText("");
        cancel.does(() -> newest().ifPresent(job -> job.stop.run())).unless(resting);
        ButtonBase button = Tools.button(cancel);
        button.setId("cancel");
        slow.setOnFinished(event -> {
            getRightItems().setAll(stage, button);
            setProgress(ProgressIndicator.INDETERMINATE_PROGRESS);
        });
    }

    /** Names an owner's work in hand. It shows only if the work lasts, so that quick edits do not flicker. */
    public void working(Object owner, String what, Runnable stop) {
        if (jobs.isEmpty()) {
            slow.playFromStart();
        }
        jobs.put(owner, new Activity(what, stop));
        update();
    }

    public void idle(Object owner) {
        jobs.remove(owner);
        update();
    }

    private Optional<Activity> newest() {
        return jobs.values().stream().reduce((older, newer) -> newer);
    }

    private void update() {
        resting.set(jobs.isEmpty());
        newest().ifPresentOrElse(job -> stage.setText(job.stage), () -> {
            slow.stop();
            getRightItems().clear();
            setProgress(0);
        });
    }
}
