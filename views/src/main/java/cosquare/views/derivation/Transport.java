package cosquare.views.derivation;

import atlantafx.base.controls.ProgressSliderSkin;
import cosquare.views.shell.Command;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Tools;
import java.util.function.DoubleConsumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.controlsfx.control.action.ActionGroup;

/** The buttons and the slider that move through the derivation. */
public final class Transport extends HBox {
    private final Slider scrubber = new Slider(0, 1, 1);
    private final ButtonBase back;
    private final ButtonBase on;
    private boolean following;

    /** {@code speed} is the name of the chosen one of the {@code speeds}. */
    public Transport(
            Command previous,
            Command play,
            Command next,
            ActionGroup speeds,
            ObservableValue<String> speed,
            DoubleConsumer scrub) {
        getStyleClass().add("transport");
        back = Tools.iconButton(previous, "previous");
        on = Tools.iconButton(next, "next");
        ButtonBase playing = Controls.styled(Tools.button(play), "iconic", "accent");
        playing.setId("play");
        scrubber.setId("scrubber");
        scrubber.setAccessibleText("Position in the derivation");
        scrubber.setBlockIncrement(0.1);
        scrubber.setSkin(new ProgressSliderSkin(scrubber));
        scrubber.setMinWidth(30);
        scrubber.valueProperty().addListener((property, before, position) -> {
            if (!following) {
                scrub.accept(position.doubleValue());
            }
        });
        HBox.setHgrow(scrubber, Priority.ALWAYS);
        MenuButton chooser = Controls.styled(Tools.menuButton(speeds), "flat", "quiet");
        chooser.setAccessibleText("Speed");
        chooser.textProperty().bind(speed);
        getChildren().addAll(back, playing, on, scrubber);
        addChoice(chooser);
    }

    /** Adds a choice after the slider, which gives up the room. */
    void addChoice(MenuButton choice) {
        choice.setMinWidth(USE_PREF_SIZE);
        getChildren().add(getChildren().indexOf(scrubber) + 1, choice);
    }

    void show(double position, int stops) {
        following = true;
        scrubber.setMax(stops);
        scrubber.setValue(position);
        following = false;
        // Dimmed and not disabled, since a disabled button would throw the keyboard's focus elsewhere.
        Controls.setStale(back, position <= 0);
        Controls.setStale(on, position >= stops);
    }
}
