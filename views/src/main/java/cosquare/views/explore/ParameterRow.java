package cosquare.views.explore;

import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.explore.Parameter;
import cosquare.views.shell.Controls;
import cosquare.views.tex.TexView;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** One letter: its value, a play button, and a slider between the ends of its range. */
public final class ParameterRow extends HBox {
    /** The user's wishes. */
    public interface Listener {
        /** The three fields, after one was typed in. */
        void type(String letter, String value, String from, String to);

        /** The hand is still on the slider. */
        void slide(String letter, double position);

        void settle(String letter, double position);
    }

    private final TextField value;
    private final TextField from;
    private final TextField to;
    private final Slider slider = new Slider();
    private final Button play;
    private List<String> shown = List.of();
    private boolean showing;

    /** Without {@code togglePlay} there is no play button. */
    public ParameterRow(String letter, Listener listener, @Nullable Runnable togglePlay) {
        getStyleClass().addAll("row", "parameter");
        value = field("value-" + letter, "The value of " + letter + ", such as 2 or sqrt(2)*(1+i)", 5);
        from = field("from-" + letter, "The start of the range of " + letter, 3);
        to = field("to-" + letter, "The end of the range of " + letter, 3);
        Runnable typed = () -> {
            if (!shown.equals(texts())) {
                listener.type(letter, value.getText(), from.getText(), to.getText());
            }
        };
        addEventHandler(Controls.COMMIT, event -> typed.run());
        for (TextField field : List.of(value, from, to)) {
            field.setOnAction(event -> typed.run());
            field.focusedProperty().addListener((property, before, focused) -> {
                if (!focused && getScene() != null) {
                    typed.run();
                }
            });
        }
        play = Controls.iconButton(
                "play",
                "Sweep " + letter + " through its range, or pause",
                () -> Objects.requireNonNull(togglePlay).run());
        Controls.show(play, togglePlay != null);
        play.setId("sweep-" + letter);
        slider.setId("slider-" + letter);
        slider.setAccessibleText("The value of " + letter);
        slider.setMinWidth(40);
        slider.valueProperty().addListener((property, before, position) -> {
            if (showing) {
                return;
            }
            if (slider.isValueChanging()) {
                listener.slide(letter, position.doubleValue());
            } else {
                listener.settle(letter, position.doubleValue());
            }
        });
        slider.valueChangingProperty().addListener((property, before, changing) -> {
            if (!changing) {
                listener.settle(letter, slider.getValue());
            }
        });
        HBox.setHgrow(slider, Priority.ALWAYS);
        TexView name = new TexView(Entry.of(letter).tex() + "=");
        name.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(name, value, play, from, slider, to);
    }

    private static TextField field(String id, String help, int columns) {
        TextField field = new TextField();
        field.setId(id);
        field.setPrefColumnCount(columns);
        field.setMinWidth(USE_PREF_SIZE);
        field.setTooltip(new Tooltip(help));
        field.setAccessibleText(help);
        return field;
    }

    private List<String> texts() {
        return List.of(value.getText(), from.getText(), to.getText());
    }

    public void show(Parameter parameter) {
        showing = true;
        value.setText(parameter.value().text());
        from.setText(parameter.from().text());
        to.setText(parameter.to().text());
        shown = texts();
        slider.setMin(parameter.low());
        slider.setMax(parameter.high());
        slider.setBlockIncrement((parameter.high() - parameter.low()) / 40);
        if (!slider.isValueChanging()) {
            slider.setValue(parameter.position());
        }
        showing = false;
    }

    public void setPlaying(boolean playing) {
        play.setGraphic(Controls.icon(playing ? "pause" : "play"));
    }
}
