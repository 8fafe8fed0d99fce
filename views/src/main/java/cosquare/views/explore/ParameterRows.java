package cosquare.views.explore;

import cosquare.analysis.family.Parameter;
import cosquare.views.shell.Controls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A row for each letter of a problem. */
public final class ParameterRows extends VBox {
    private final ParameterRow.Listener listener;
    private final @Nullable Consumer<String> togglePlay;
    private final Map<String, ParameterRow> rows = new LinkedHashMap<>();

    /** Without {@code togglePlay} there are no play buttons. */
    public ParameterRows(ParameterRow.Listener listener, @Nullable Consumer<String> togglePlay) {
        this.listener = listener;
        this.togglePlay = togglePlay;
        getStyleClass().addAll("strip", "parameter-rows");
        Controls.show(this, false);
    }

    public void show(List<String> letters, Function<String, Parameter> values) {
        Consumer<String> play = togglePlay;
        if (!letters.equals(List.copyOf(rows.keySet()))) {
            rows.clear();
            letters.forEach(letter -> rows.put(
                    letter,
                    new ParameterRow(
                            letter, values.apply(letter), listener, play == null ? null : () -> play.accept(letter))));
            getChildren().setAll(rows.values());
        }
        Controls.show(this, !letters.isEmpty());
        rows.forEach((letter, row) -> row.show(values.apply(letter)));
    }

    /** Shows another value of one letter. */
    public void show(String letter, Parameter value) {
        Objects.requireNonNull(rows.get(letter)).show(value);
    }

    public void setPlaying(Predicate<String> playing) {
        rows.forEach((letter, row) -> row.setPlaying(playing.test(letter)));
    }
}
