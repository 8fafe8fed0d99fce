package cosquare.views.shell;

import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** A message above a result, which may have a button. It takes no room while there is nothing to say. */
public final class Callout extends VBox {
    private final Label message = Controls.paragraph("");
    private final Button remedy = new Button();

    /** The id of the message starts with {@code id}. */
    public Callout(String id) {
        getStyleClass().add("callout");
        message.setId(id + "-message");
        remedy.setId("remedy");
        getChildren().addAll(message, remedy);
        clear();
    }

    /** With a button unless its text is empty. */
    public void show(String text, String button, Runnable action) {
        message.setText(text);
        remedy.setText(button);
        remedy.setOnAction(event -> action.run());
        Controls.show(remedy, !button.isEmpty());
        Controls.show(this, true);
    }

    public void clear() {
        message.setText("");
        Controls.show(this, false);
    }
}
