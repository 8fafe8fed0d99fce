package cosquare.views.lesson;

import cosquare.views.shell.Controls;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The matrices of a lesson in a row, with the title and note of the one in hand. */
public final class LessonBar extends VBox {
    /** What the user does with the list. */
    public interface Listener {
        void select(int index);

        void add();

        void move(int places);

        void remove();

        void retitle(String title, String note);
    }

    private final ListView<String> list = new ListView<>();
    private final TextField title = new TextField();
    private final TextArea note = new TextArea();
    private final Button earlier;
    private final Button later;
    private final Button remove;

    /** While the bar is being told what to show, a change of its controls is no gesture. */
    private boolean showing;

    public LessonBar(Listener listener, Runnable hide) {
        setId("lesson-bar");
        list.setId("lesson-list");
        list.setOrientation(Orientation.HORIZONTAL);
        list.setAccessibleText("The matrices of the lesson");
        title.setId("lesson-title");
        title.setPromptText("Title");
        note.setId("lesson-note");
        note.setPromptText("Note: what to notice");
        note.setPrefRowCount(1);
        note.setWrapText(true);
        earlier = Controls.button("Earlier", "Move this matrix one place earlier", () -> listener.move(-1));
        later = Controls.button("Later", "Move this matrix one place later", () -> listener.move(1));
        remove = Controls.button("Remove", "Take this matrix out of the lesson", listener::remove);
        Button add = Controls.button("Add", "Add a copy of this matrix after it, to change or replace", listener::add);
        Button close = Controls.styled(Controls.iconButton("close", "Hide the lesson", hide), "flat");
        close.setId("hide-lesson");
        HBox.setHgrow(list, Priority.ALWAYS);
        HBox.setHgrow(note, Priority.ALWAYS);
        Label heading = Controls.styled(new Label("Lesson"), "heading-text");
        heading.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(new HBox(heading, list, add, earlier, later, remove, close), new HBox(title, note));

        list.getSelectionModel().selectedIndexProperty().addListener((property, before, index) -> {
            if (!showing && index.intValue() >= 0) {
                // Not at once, since the list must not be refilled in the middle of its own change.
                Platform.runLater(() -> listener.select(index.intValue()));
            }
        });
        for (TextInputControl input : List.of(title, note)) {
            input.textProperty().addListener((property, before, after) -> {
                if (!showing) {
                    listener.retitle(title.getText(), note.getText());
                }
            });
        }
    }

    public void show(List<String> names, int current, String currentTitle, String currentNote) {
        showing = true;
        boolean moved = list.getSelectionModel().getSelectedIndex() != current;
        if (!names.equals(list.getItems())) {
            list.getItems().setAll(names);
        }
        list.getSelectionModel().select(current);
        if (moved) {
            list.scrollTo(Math.max(0, current - 2));
        }
        put(title, currentTitle);
        put(note, currentNote);
        earlier.setDisable(current == 0);
        later.setDisable(current == names.size() - 1);
        remove.setDisable(names.size() == 1);
        showing = false;
    }

    /** Setting the same text would move the caret. */
    private static void put(TextInputControl input, String text) {
        if (!input.getText().equals(text)) {
            input.setText(text);
        }
    }
}
