package cosquare.views.lesson;

import cosquare.teach.lesson.Lesson;
import cosquare.views.shell.Command;
import cosquare.views.shell.Controls;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The pages of a lesson in a row, and under them the title and note of the one in hand. */
public final class LessonBar extends VBox {
    private final ListView<String> list = new ListView<>();
    private final TextField title = new TextField();
    private final TextArea note = new TextArea();
    private final HBox words = new HBox(title, note);

    /** While the bar is being told what to show, a change of its controls is no gesture. */
    private boolean showing;

    /** {@code history} are the commands whose keys the two fields leave alone, so that they have no undo of their own. */
    public LessonBar(IntConsumer select, BiConsumer<String, String> retitle, List<Command> history, Node... tools) {
        setId("lesson-bar");
        list.setId("lesson-list");
        list.setOrientation(Orientation.HORIZONTAL);
        list.setAccessibleText("The pages of the lesson");
        title.setId("lesson-title");
        title.setPromptText("Title");
        note.setId("lesson-note");
        note.setPromptText("Note: what to notice");
        note.setPrefRowCount(1);
        note.setWrapText(true);
        HBox.setHgrow(list, Priority.ALWAYS);
        HBox.setHgrow(note, Priority.ALWAYS);
        Label heading = Controls.styled(new Label("Pages"), "heading-text");
        heading.setMinWidth(USE_PREF_SIZE);
        HBox pages = new HBox(heading, list);
        pages.getChildren().addAll(tools);
        getChildren().addAll(pages, words);
        list.getSelectionModel().selectedIndexProperty().addListener((property, before, index) -> {
            if (!showing && index.intValue() >= 0) {
                // Not at once, since the list must not be refilled in the middle of its own change.
                Platform.runLater(() -> select.accept(index.intValue()));
            }
        });
        for (TextInputControl input : List.of(title, note)) {
            input.textProperty().addListener((property, before, after) -> {
                if (!showing) {
                    retitle.accept(title.getText(), note.getText());
                }
            });
        }
        words.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> history.stream()
                        .filter(command -> command.getAccelerator().match(event))
                        .forEach(command -> {
                            event.consume();
                            command.run();
                        }));
    }

    public Node list() {
        return list;
    }

    public Node words() {
        return words;
    }

    public void show(Lesson lesson) {
        showing = true;
        List<String> names = IntStream.range(0, lesson.pages().size())
                .mapToObj(
                        index -> (index + 1) + ".  " + lesson.pages().get(index).name())
                .toList();
        boolean moved = list.getSelectionModel().getSelectedIndex() != lesson.current();
        if (!names.equals(list.getItems())) {
            list.getItems().setAll(names);
        }
        list.getSelectionModel().select(lesson.current());
        if (moved) {
            list.scrollTo(Math.max(0, lesson.current() - 2));
        }
        put(title, lesson.page().title());
        put(note, lesson.page().note());
        showing = false;
    }

    /** Setting the same text would move the caret. */
    private static void put(TextInputControl input, String text) {
        if (!input.getText().equals(text)) {
            input.setText(text);
            input.end();
        }
    }
}
