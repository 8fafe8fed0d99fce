package cosquare.views.lesson;

import cosquare.views.shell.Controls;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A line across the window that offers something back, and stays until it is answered. */
public final class OfferBar extends HBox {
    public OfferBar(String id) {
        setId(id);
        getStyleClass().addAll("notice", "offer");
        clear();
    }

    public void offer(String message, Button... answers) {
        Label text = Controls.paragraph(message);
        text.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(text, Priority.ALWAYS);
        getChildren().setAll(text);
        getChildren().addAll(answers);
        setAccessibleText(message);
        Controls.show(this, true);
    }

    public void clear() {
        getChildren().clear();
        Controls.show(this, false);
    }
}
