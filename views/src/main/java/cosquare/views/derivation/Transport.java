package cosquare.views.derivation;

import atlantafx.base.controls.ProgressSliderSkin;
import cosquare.views.shell.Controls;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The buttons and the slider that move through the derivation. */
final class Transport extends HBox {
    private static final double[] SPEEDS = {0.5, 1, 1.5, 2, 4};

    private final Slider scrubber = new Slider(0, 1, 1);
    private final Button previous;
    private final Button play;
    private final Button next;
    private boolean following;
    private boolean showsPause;

    Transport(DerivationPane.Listener listener, ObjectProperty<Double> speed) {
        getStyleClass().add("transport");
        previous = Controls.iconButton("previous", "Previous step (Page Up)", listener::previous);
        next = Controls.iconButton("next", "Next step (Page Down)", listener::next);
        play = Controls.styled(Controls.iconButton("play", "Play or pause the derivation", listener::toggle), "accent");
        play.setText("Play");
        scrubber.setId("scrubber");
        scrubber.setAccessibleText("Position in the derivation");
        scrubber.setBlockIncrement(0.1);
        scrubber.setSkin(new ProgressSliderSkin(scrubber));
        scrubber.setMinWidth(30);
        scrubber.valueProperty().addListener((property, before, position) -> {
            if (!following) {
                listener.scrub(position.doubleValue());
            }
        });
        HBox.setHgrow(scrubber, Priority.ALWAYS);
        MenuButton speeds = Controls.styled(new MenuButton(), "flat", "quiet");
        speeds.setAccessibleText("Speed");
        speeds.setMinWidth(USE_PREF_SIZE);
        speeds.textProperty().bind(speed.map(Transport::times));
        for (double factor : SPEEDS) {
            speeds.getItems().add(Controls.choice(times(factor), factor, speed));
        }
        getChildren().addAll(previous, play, next, scrubber, speeds);
    }

    private static String times(double factor) {
        return (factor == Math.rint(factor) ? String.valueOf((int) factor) : String.valueOf(factor)) + "×";
    }

    void show(double position, int stops, boolean playing) {
        following = true;
        scrubber.setMax(stops);
        scrubber.setValue(position);
        following = false;
        if (playing != showsPause) {
            showsPause = playing;
            play.setText(playing ? "Pause" : "Play");
            play.setGraphic(Controls.icon(playing ? "pause" : "play"));
        }
        // Dimmed and not disabled, since a disabled button would throw the keyboard's focus elsewhere.
        Controls.setStale(previous, position <= 0);
        Controls.setStale(next, position >= stops);
    }
}
