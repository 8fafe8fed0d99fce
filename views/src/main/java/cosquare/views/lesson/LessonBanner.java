package cosquare.views.lesson;

import cosquare.views.shell.Controls;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** While presenting: the place in the lesson, with the title and note of the matrix in hand. */
public final class LessonBanner extends VBox {
    private final Label title = Controls.styled(new Label(), "heading-text");
    private final Label place = Controls.styled(new Label(), "muted");
    private final Label note = Controls.styled(new Label(), "muted", "banner-note");

    public LessonBanner() {
        setId("lesson-banner");
        place.setMinWidth(USE_PREF_SIZE);
        note.setWrapText(true);
        getChildren().addAll(new HBox(title, Controls.spacer(), place), note);
    }

    public void show(int index, int count, String name, String remark) {
        title.setText(name);
        place.setText(count > 1 ? (index + 1) + " of " + count : "");
        note.setText(remark);
        Controls.show(note, !remark.isBlank());
        setAccessibleText((place.getText() + " " + name + ". " + remark).strip());
    }
}
