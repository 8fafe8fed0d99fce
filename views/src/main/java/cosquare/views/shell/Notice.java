package cosquare.views.shell;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A line across the window that tells what happened, and stays until it is closed or replaced. */
public final class Notice extends HBox {
    private static final int LONGEST = 700;

    private final Label text = Controls.paragraph("");

    public Notice() {
        setId("notice");
        text.setId("notice-text");
        text.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(text, Priority.ALWAYS);
        Button close = Controls.styled(Controls.iconButton("close", "Close this message", this::clear), "flat");
        getChildren().addAll(text, close);
        clear();
    }

    public void inform(String message) {
        show(message, "notice");
    }

    public void warn(String message) {
        show(message, "notice", "failure");
    }

    private void show(String message, String... styles) {
        getStyleClass().setAll(styles);
        text.setText(message.length() > LONGEST ? message.substring(0, LONGEST) + "…" : message);
        Controls.show(this, true);
    }

    public void clear() {
        text.setText("");
        Controls.show(this, false);
    }
}
