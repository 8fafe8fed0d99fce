package cosquare.views.theory;

import java.util.Objects;
import javafx.scene.Parent;

/** This package's stylesheet, which the window's start does not wait for. */
final class Styles {
    private Styles() {}

    static void dress(Parent view) {
        var sheet = Objects.requireNonNull(Styles.class.getResource("/cosquare/styles/theory.css"));
        view.getStylesheets().add(sheet.toExternalForm());
    }
}
