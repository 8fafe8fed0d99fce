package cosquare.views.shell;

import java.util.LinkedHashMap;
import java.util.Map;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;

/** The foot of the window: a summary of the answer, or the stage of slow work with its Cancel button. */
public final class StatusLine extends HBox {
    private static final Duration PATIENCE = Duration.millis(300);

    private record Job(String stage, Runnable stop) {}

    private final Label summary = new Label();
    private final Label flash = Controls.styled(new Label(), "flash");
    private final Label stage = new Label();
    private final HBox work = Controls.styled(new HBox(stage), "work");
    private final Button cancel = Controls.button("Cancel", "Stop this computation", () -> {});
    private final Timeline slow = new Timeline(new KeyFrame(PATIENCE, event -> showWork()));
    private final Timeline fading = new Timeline(new KeyFrame(Duration.seconds(5), event -> flash.setText("")));
    private final Map<Object, Job> jobs = new LinkedHashMap<>();

    public StatusLine() {
        getStyleClass().add("status-line");
        summary.setId("status");
        flash.setId("flash");
        cancel.setId("cancel");
        getChildren().addAll(summary, Controls.spacer(), flash, work);
        Controls.show(work, false);
    }

    public void setSummary(String text) {
        summary.setText(text);
    }

    void setSummaryVisible(boolean visible) {
        summary.setVisible(visible);
    }

    /** Confirms an action, for a few seconds. */
    public void flash(String text) {
        flash.setText(text);
        fading.playFromStart();
    }

    /** Names an owner's work in hand. It shows only if the work lasts, so that quick edits do not flicker. */
    public void working(Object owner, String what, Runnable stop) {
        if (jobs.isEmpty()) {
            slow.playFromStart();
        }
        jobs.put(owner, new Job(what, stop));
        showNewest();
    }

    public void idle(Object owner) {
        jobs.remove(owner);
        showNewest();
        if (jobs.isEmpty()) {
            slow.stop();
            Controls.show(work, false);
            // An indeterminate bar keeps animating for as long as it is in the scene.
            work.getChildren().setAll(stage);
        }
    }

    private void showNewest() {
        jobs.values().stream().reduce((older, newer) -> newer).ifPresent(job -> {
            stage.setText(job.stage);
            cancel.setOnAction(event -> job.stop.run());
        });
    }

    private void showWork() {
        work.getChildren().setAll(stage, new ProgressBar(), cancel);
        Controls.show(work, true);
    }
}
