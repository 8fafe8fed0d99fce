package cosquare.views.shell;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A title that opens to show more. Its content is in the scene only while it is open. */
public final class Section extends VBox {
    private final BooleanProperty open = new SimpleBooleanProperty();

    private final String title;

    public Section(String title, Node content) {
        this.title = title;
        getStyleClass().add("section");
        Region arrow = Controls.icon("disclosure");
        Button header = Controls.styled(new Button(title, arrow), "flat", "section-title");
        header.setOnAction(event -> open.set(!open.get()));
        getChildren().add(header);
        open.addListener((property, before, isOpen) -> {
            arrow.setRotate(isOpen ? 90 : 0);
            header.setAccessibleText(title + (isOpen ? ", open" : ", closed"));
            if (isOpen) {
                getChildren().add(content);
            } else {
                getChildren().remove(content);
            }
        });
    }

    public String title() {
        return title;
    }

    /** A controller can watch this to compute the content only on demand. */
    public BooleanProperty open() {
        return open;
    }
}
