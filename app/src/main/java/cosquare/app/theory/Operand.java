package cosquare.app.theory;

import cosquare.app.control.EditorController;
import cosquare.app.control.ImportController;
import cosquare.app.control.Workbench;
import cosquare.app.state.Document;
import cosquare.app.state.Problem;
import cosquare.app.work.Worker;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.explore.Parameter;
import cosquare.model.internal.work.Refusal;
import cosquare.views.matrix.MatrixEditor;
import cosquare.views.shell.Controls;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** A matrix on a page, with its editor. Paste, drop, undo and redo act on it while it has the focus or the pointer. */
final class Operand implements MatrixEditor.Listener {
    /** Up to this order the editor is redrawn at once, so that fast typing always meets the matrix that it shows. */
    private static final int AT_ONCE = 32;

    private final Document document;
    private final ImportController files;
    private final MatrixEditor editor;
    private final Worker drawing;
    private final Worker making;
    private final Map<KeyCombination, Runnable> keys;
    private MatrixEditor.@Nullable Content shown;

    Operand(Workbench bench, ImportController files, String title, String id, Document document) {
        this.document = document;
        this.files = files;
        this.drawing = bench.worker("operand");
        this.making = bench.worker("operand");
        editor = new MatrixEditor(title, bench.appearance(), this);
        editor.setId(id);
        keys = Map.of(
                KeyCombination.valueOf("Shortcut+V"), this::paste,
                KeyCombination.valueOf("Shortcut+C"), () -> EditorController.copy(bench, entries()),
                KeyCombination.valueOf("Shortcut+Z"), document::undo,
                KeyCombination.valueOf("Shortcut+Shift+Z"), document::redo);
        editor.addEventHandler(KeyEvent.KEY_PRESSED, this::key);
        takeDrops(editor);
        document.onChange(problem -> making.cancel());
    }

    /**
     * While a page is open, keys that no editor takes go to the matrix that was last edited, at first the first one given.
     * They would otherwise reach the menu, and act on the matrix behind the page.
     */
    static void share(Workbench bench, Node page, List<Operand> operands) {
        ObjectProperty<Operand> last = new SimpleObjectProperty<>(operands.get(0));
        operands.forEach(operand -> operand.document.onChange(problem -> last.set(operand)));
        operands.get(0).takeDrops(page);
        bench.shell().addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (page.getScene() != null && !bench.shell().isCovered()) {
                last.get().key(event);
            }
        });
    }

    private void key(KeyEvent event) {
        keys.forEach((combination, action) -> {
            if (combination.match(event)) {
                action.run();
                event.consume();
            }
        });
    }

    private void takeDrops(Node area) {
        area.setOnDragDropped(event -> {
            files.read(event.getDragboard(), this::replace);
            event.setDropCompleted(true);
            event.consume();
        });
    }

    MatrixEditor editor() {
        return editor;
    }

    Entries entries() {
        return document.problem().entries();
    }

    /** Buttons to paste and to open this matrix. */
    List<Node> buttons(String name) {
        return List.of(
                Controls.button(
                        "Paste " + name, "Take " + name + " from the clipboard", () -> files.paste(this::replace)),
                Controls.button(
                        "Open " + name + "…",
                        "Take " + name + " from a file",
                        () -> files.choose(file -> files.read(file, this::replace))));
    }

    /** Brings the editor up to date, without any mark of an earlier refusal. */
    // The same entries are the same object, and comparing their contents could take a million steps.
    @SuppressWarnings("ReferenceEquality")
    void refresh() {
        Entries entries = entries();
        drawing.cancel();
        if (shown != null && shown.entries() == entries) {
            editor.show(shown);
            return;
        }
        editor.abandon();
        shown = null;
        if (entries.order() <= AT_ONCE) {
            show(MatrixEditor.Content.of(entries));
        } else {
            drawing.submit(() -> MatrixEditor.Content.of(entries), this::show);
        }
    }

    private void show(MatrixEditor.Content content) {
        shown = content;
        editor.show(content);
    }

    /** Marks an entry until the next refresh. */
    void mark(Entries.Problem entry) {
        if (shown != null) {
            editor.show(new MatrixEditor.Content(shown.entries(), shown.picture(), List.of(entry)));
        }
    }

    void replace(Entries entries) {
        document.change(document.problem().replaced(entries, ""));
        editor.focus();
    }

    /** Replaces the matrix by one that is made in the background. */
    void make(Supplier<Entries> maker) {
        making.submit(maker::get, this::replace);
    }

    @Override
    public void edit(int row, int column, String text) {
        Entries entries = entries();
        if (Math.max(row, column) < entries.order()
                && !entries.get(row, column).text().equals(text)) {
            document.change(document.problem().edited(entries.withEntry(row, column, Entry.of(text))));
        }
    }

    @Override
    public void resize(int order) {
        document.change(document.problem().edited(entries().resized(order)));
    }

    @Override
    public void paste() {
        int row = editor.row();
        int column = editor.column();
        files.paste(entries -> {
            if (entries.order() == 1) {
                edit(row, column, entries.get(0, 0).text());
            } else {
                replace(entries);
            }
        });
    }

    /** The entries with values for their letters. A refusal names the matrix. Call it off the JavaFX thread. */
    static Entries bound(String name, Entries entries, Problem problem) {
        try {
            Entries bound = Parameter.bind(entries, problem.parameters());
            bound.checkValues();
            return bound;
        } catch (Refusal e) {
            throw new Refusal("Matrix " + name + ". " + e.getMessage());
        }
    }

    /** Says what values some letters have, since a page has no sliders; empty if there are no letters. */
    static String letters(Problem problem, Entries first, Entries second) {
        String values = Stream.concat(first.parameters().stream(), second.parameters().stream())
                .distinct()
                .map(letter ->
                        letter + " = " + problem.parameter(letter).value().text())
                .collect(Collectors.joining(", "));
        return values.isEmpty() ? "" : "With " + values;
    }
}
