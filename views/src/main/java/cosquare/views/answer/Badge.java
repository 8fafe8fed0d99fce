package cosquare.views.answer;

import cosquare.scene.text.Sentence;
import cosquare.solve.form.Certainty;
import cosquare.views.tex.Hint;
import java.util.Locale;
import java.util.Objects;
import javafx.scene.control.Label;

/** One word on how sure a result is, or on why there is none, which explains itself on hover. */
public final class Badge extends Label {
    public Badge() {
        setMinWidth(USE_PREF_SIZE);
        Hint.follow(this, event -> Sentence.words(Objects.requireNonNullElse(getAccessibleHelp(), "")));
    }

    public void show(Certainty certainty) {
        String name = certainty.name().toLowerCase(Locale.ROOT);
        show(name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1), name, help(certainty));
    }

    /** The style is that of a certainty, or "pending". */
    public void show(String text, String style, String help) {
        setText(text);
        getStyleClass().setAll("label", "badge", style);
        setAccessibleHelp(help);
    }

    private static String help(Certainty certainty) {
        return switch (certainty) {
            case PROVED -> "The kinds, sizes and signs of the blocks rest on exact arithmetic or on error bounds.";
            case CONFIRMED ->
                "Every quantity taken as zero stayed zero at a precision beyond the least possible pivot.";
            case LIKELY -> "Every decision was clear at the precision used, but nothing is proved.";
            case AMBIGUOUS -> "Computed in floating point, and the data do not settle the form.";
        };
    }
}
