package cosquare.views.shell;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;

/** "Find a command": a box that lists the commands whose names hold the words typed, and runs the chosen one. */
public final class Finder extends VBox {
    /** A command with the menus that lead to it, as in "View › Theme › Dark". */
    public record ListedCommand(String path, Command command) {
        public String keys() {
            return command.getAccelerator() == null
                    ? ""
                    : command.getAccelerator().getDisplayText();
        }

        @Override
        public String toString() {
            return keys().isEmpty() ? path : path + "    (" + keys() + ")";
        }
    }

    private final TextField words = new TextField();
    private final ListView<ListedCommand> list = new ListView<>();

    /** It lists only what can be done now. */
    public Finder(List<ListedCommand> all, Runnable close) {
        setId("finder");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        words.setPromptText("Find a command");
        list.setPlaceholder(new Label("No command of that name can be used now."));
        list.setFocusTraversable(false);
        getChildren().addAll(words, list);
        words.textProperty().subscribe(text -> {
            List<String> wanted = List.of(text.toLowerCase(Locale.ROOT).split("\\s+", -1));
            Predicate<String> holds = name -> wanted.stream().allMatch(name.toLowerCase(Locale.ROOT)::contains);
            list.getItems()
                    .setAll(all.stream()
                            .filter(each -> !each.command.isDisabled() && holds.test(each.path))
                            .sorted(Comparator.comparing((ListedCommand each) -> !holds.test(each.command.getText()))
                                    .thenComparingLong(each -> each.path
                                            .chars()
                                            .filter(c -> c == '›')
                                            .count()))
                            .toList());
            move(0);
        });
        Runnable run = () -> {
            ListedCommand chosen = list.getSelectionModel().getSelectedItem();
            if (chosen != null) {
                close.run();
                chosen.command.run();
            }
        };
        list.setOnMouseClicked(event -> run.run());
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            switch (event.getCode()) {
                case ENTER -> run.run();
                case ESCAPE -> close.run();
                case UP -> move(list.getSelectionModel().getSelectedIndex() - 1);
                case DOWN -> move(list.getSelectionModel().getSelectedIndex() + 1);
                default -> {
                    return;
                }
            }
            event.consume();
        });
    }

    private void move(int index) {
        int place = Math.max(0, Math.min(index, list.getItems().size() - 1));
        list.getSelectionModel().select(place);
        list.scrollTo(Math.max(0, place - 4));
    }

    @Override
    public void requestFocus() {
        words.requestFocus();
    }
}
