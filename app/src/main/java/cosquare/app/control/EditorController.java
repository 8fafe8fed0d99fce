package cosquare.app.control;

import cosquare.app.state.Document;
import cosquare.app.state.Problem;
import cosquare.app.work.Worker;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.entry.Limits;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.work.Refusal;
import cosquare.views.answer.MatrixPane;
import cosquare.views.matrix.MatrixEditor;
import cosquare.views.shell.Controls;
import cosquare.views.shell.RelationSwitch;
import cosquare.views.shell.Shell.Menus;
import java.util.stream.Collectors;
import javafx.scene.control.TextInputDialog;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/** Editing the matrix A, switching the relation, and undo. */
public final class EditorController implements MatrixEditor.Listener {
    /** Up to this order the editor is redrawn at once, so that fast typing always meets the matrix that it shows. */
    private static final int AT_ONCE = 32;

    private final Workbench bench;
    private final Document document;
    private final ImportController reader;
    private final MatrixEditor editor;
    private final RelationSwitch relation = new RelationSwitch(this::choose);
    private final Worker drawing;
    private final Worker resizing;
    private @Nullable Entries shown;

    public EditorController(Workbench bench, MatrixPane pane, ImportController reader) {
        this.bench = bench;
        this.document = bench.document();
        this.reader = reader;
        this.drawing = bench.worker("editor");
        this.resizing = bench.worker("resize");
        editor = new MatrixEditor("Matrix A", bench.appearance(), this);
        pane.addInput(editor);
        bench.shell().addInputTool(relation);
        bench.shell()
                .addToMenu(
                        Menus.EDIT,
                        Controls.item("Undo", "Shortcut+Z", document.cannotUndo(), document::undo),
                        Controls.item("Redo", "Shortcut+Shift+Z", document.cannotRedo(), document::redo));
        bench.shell()
                .addToMenu(
                        Menus.EDIT,
                        Controls.item(
                                "Copy matrix",
                                "Shortcut+C",
                                () -> copy(bench, document.problem().entries())),
                        Controls.item("Paste matrix", "Shortcut+V", this::paste));
        bench.shell()
                .addToMenu(
                        Menus.MATRIX,
                        Controls.item("Edit entries", "Shortcut+E", editor::focus),
                        Controls.item("Set the size…", "", this::askSize),
                        Controls.item("Clear to zeros", "", this::clear),
                        Controls.item("Switch the relation", "Shortcut+T", this::switchRelation));
        document.onChange(this::show);
        bench.shell().onMenuShowing(editor::commit);
        bench.stage().addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, event -> editor.commit());
    }

    public MatrixEditor editor() {
        return editor;
    }

    /** Shows passing numbers, until the document next changes. */
    public void preview(MatrixEditor.Content content) {
        shown = null;
        drawing.cancel();
        editor.abandon();
        editor.show(content);
    }

    // The same entries are the same object, and comparing their contents could take a million steps.
    @SuppressWarnings("ReferenceEquality")
    private void show(Problem problem) {
        Entries entries = problem.entries();
        resizing.cancel();
        relation.show(problem.options().relation());
        if (entries == shown) {
            return;
        }
        shown = entries;
        editor.abandon();
        drawing.cancel();
        if (entries.order() <= AT_ONCE) {
            editor.show(MatrixEditor.Content.of(entries));
        } else {
            drawing.submit(() -> MatrixEditor.Content.of(entries), editor::show);
        }
    }

    @Override
    public void edit(int row, int column, String text) {
        Problem problem = document.problem();
        Entries entries = problem.entries();
        if (Math.max(row, column) < entries.order()
                && !entries.get(row, column).text().equals(text)) {
            bench.shell().notice().clear();
            document.change(problem.edited(entries.withEntry(row, column, Entry.of(text))));
        }
    }

    @Override
    public void resize(int order) {
        Problem problem = document.problem();
        if (order <= AT_ONCE) {
            document.change(problem.edited(problem.entries().resized(order)));
        } else {
            resizing.submit(() -> problem.entries().resized(order), next -> document.change(problem.edited(next)));
        }
    }

    @Override
    public void paste() {
        int row = editor.row();
        int column = editor.column();
        reader.paste(entries -> {
            if (entries.order() == 1) {
                edit(row, column, entries.get(0, 0).text());
            } else {
                document.change(document.problem().replaced(entries, ""));
            }
        });
    }

    /** Copies entries as typed, with tabs between them. */
    public static void copy(Workbench bench, Entries entries) {
        CopyController.copy(
                bench,
                "the matrix",
                () -> entries.texts().stream()
                        .map(row -> String.join("\t", row) + "\n")
                        .collect(Collectors.joining()));
    }

    private void clear() {
        Problem problem = document.problem();
        resizing.submit(
                () -> Entries.of(problem.entries().order(), (row, column) -> Entry.ZERO),
                zeros -> document.change(problem.replaced(zeros, "")));
    }

    private void askSize() {
        TextInputDialog dialog =
                new TextInputDialog("" + document.problem().entries().order());
        bench.own(dialog, "Size of the matrix").setHeaderText(null);
        dialog.setContentText("Rows and columns, from 1 to " + Limits.ORDER);
        dialog.showAndWait().map(String::strip).ifPresent(text -> {
            int order = text.matches("\\d{1,4}") ? Integer.parseInt(text) : 0;
            if (order >= 1 && order <= Limits.ORDER) {
                resize(order);
            } else {
                bench.report(new Refusal("The size must be a whole number from 1 to " + Limits.ORDER + "."));
            }
        });
    }

    private void switchRelation() {
        choose(document.problem().options().relation() == Relation.STAR ? Relation.TRANSPOSE : Relation.STAR);
    }

    private void choose(Relation next) {
        editor.commit();
        Problem problem = document.problem();
        if (problem.options().relation() != next) {
            document.change(problem.with(problem.options().withRelation(next)));
        }
    }
}
