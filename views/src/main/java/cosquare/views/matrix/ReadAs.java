package cosquare.views.matrix;

import cosquare.views.shell.Controls;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Under a matrix that was read with something assumed or passed over: what was given, and what was made of it. */
final class ReadAs extends VBox {
    private static final int MOST_LINES = 9;
    private static final int LONGEST_LINE = 120;

    private final Label source = Controls.paragraph("", "source");
    private final Label notes = Controls.paragraph("");

    ReadAs() {
        setId("read-as");
        getStyleClass().add("callout");
        source.setId("read-source");
        notes.setId("read-notes");
        Node close = Controls.styled(Controls.iconButton("close", "Close this note", this::clear), "flat");
        getChildren().addAll(Controls.heading("Read as the matrix above", close), source, notes);
        clear();
    }

    void show(String given, List<String> remarks) {
        List<String> lines = given.strip().lines().limit(MOST_LINES + 1L).toList();
        source.setText(IntStream.range(0, lines.size())
                .mapToObj(k -> k == MOST_LINES
                        ? "…"
                        : lines.get(k).length() > LONGEST_LINE
                                ? lines.get(k).substring(0, LONGEST_LINE) + "…"
                                : lines.get(k))
                .collect(Collectors.joining("\n")));
        notes.setText(String.join("\n", remarks));
        Controls.show(this, true);
    }

    void clear() {
        Controls.show(this, false);
    }
}
