package cosquare.views.explore;

import cosquare.algebra.work.Refusal;
import cosquare.analysis.family.Parameter;
import cosquare.input.entry.Entry;
import cosquare.scene.formula.Formula;
import cosquare.teach.words.EntryFormula;
import cosquare.views.shell.Controls;
import cosquare.views.tex.TexView;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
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
        /** The hand is still on the slider. */
        void slide(String letter, Parameter next);

        void settle(String letter, Parameter next);

        /** The value at which a hand on the slider rests: this one, or a change of form close by. */
        default Parameter snapped(String letter, Parameter near) {
            return near;
        }

        /** What was typed cannot be used. */
        void refuse(Refusal problem);
    }

    private static final int KEY_STEPS = 40;

    private final TextField value;
    private final TextField from;
    private final TextField to;
    private final Slider slider = new Slider(0, 1, 0);
    private final MenuButton course = Controls.styled(new MenuButton(), "flat", "course");
    private Parameter parameter;
    private final Button play;
    private List<String> shown = List.of();
    private boolean showing;

    /** Without {@code togglePlay} there is no play button. */
    ParameterRow(String letter, Parameter first, Listener listener, @Nullable Runnable togglePlay) {
        parameter = first;
        getStyleClass().addAll("row", "parameter");
        value = field("value-" + letter, "The value of " + letter + ", such as 2 or sqrt(2)*(1+i)", 4);
        from = field("from-" + letter, "The start of the range of " + letter, 3);
        to = field("to-" + letter, "The end of the range of " + letter, 3);
        Runnable typed = () -> {
            if (!shown.equals(texts())) {
                try {
                    listener.settle(
                            letter,
                            parameter.typed(
                                    Entry.of(value.getText()), Entry.of(from.getText()), Entry.of(to.getText())));
                } catch (Refusal problem) {
                    listener.refuse(new Refusal("The parameter " + letter + ": " + problem.getMessage()));
                }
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
        slider.setBlockIncrement(1.0 / KEY_STEPS);
        slider.valueProperty().addListener((property, before, share) -> {
            if (showing) {
                return;
            }
            if (slider.isValueChanging()) {
                listener.slide(letter, listener.snapped(letter, underThumb()));
            } else {
                listener.settle(letter, underThumb());
            }
        });
        slider.valueChangingProperty().addListener((property, before, changing) -> {
            if (!changing) {
                listener.settle(letter, listener.snapped(letter, underThumb()));
            }
        });
        HBox.setHgrow(slider, Priority.ALWAYS);
        TexView name = new TexView(Formula.of("‹1› =", EntryFormula.letter(letter)));
        name.setMinWidth(USE_PREF_SIZE);
        offerCourses(letter, listener);
        getChildren().addAll(name, value, play, from, slider, to, course);
    }

    private void offerCourses(String letter, Listener listener) {
        course.setId("course-" + letter);
        course.setMinWidth(USE_PREF_SIZE);
        Controls.explain(course, "Where " + letter + " runs");
        for (Parameter.Course each : Parameter.Course.values()) {
            MenuItem item = new MenuItem(
                    switch (each) {
                        case EVEN -> "Real, in even steps";
                        case LOGARITHMIC -> "Real, in logarithmic steps";
                        case FREQUENCY -> letter + " = iω, for a transfer matrix";
                        case COMPLEX -> "Complex, with a map of its plane";
                    });
            item.setMnemonicParsing(false);
            item.setOnAction(event -> listener.settle(letter, parameter.along(each)));
            course.getItems().add(item);
        }
    }

    private Parameter underThumb() {
        return parameter.at(parameter.position(slider.getValue()));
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

    void show(Parameter next) {
        parameter = next;
        showing = true;
        course.setText(
                switch (next.course()) {
                    case EVEN -> "real";
                    case LOGARITHMIC -> "log";
                    case FREQUENCY -> "iω";
                    case COMPLEX -> "complex";
                });
        value.setText(parameter.value().text());
        from.setText(parameter.from().text());
        to.setText(parameter.to().text());
        value.setPrefColumnCount(next.course() == Parameter.Course.COMPLEX ? 7 : 4);
        shown = texts();

        if (!slider.isValueChanging()) {
            slider.setValue(parameter.share(parameter.position()));
        }
        showing = false;
    }

    void setPlaying(boolean playing) {
        play.setGraphic(Controls.icon(playing ? "pause" : "play"));
    }
}
