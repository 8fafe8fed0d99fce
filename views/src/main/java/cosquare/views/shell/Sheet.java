package cosquare.views.shell;

import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A page that covers the window until it is closed, with its button or with Esc. */
public class Sheet extends VBox {
    protected final ScrollPane scroll = new ScrollPane();

    public Sheet(String title, Node content, Runnable close) {
        getStyleClass().add("sheet");
        scroll.setContent(content);
        scroll.setFitToWidth(true);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        getChildren()
                .addAll(Controls.heading(title, Controls.button("Close", "Back to the matrix (Esc)", close)), scroll);
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close.run();
                event.consume();
            }
        });
    }

    @Override
    public void requestFocus() {
        scroll.requestFocus();
    }
}
