package cosquare.app.control;

import cosquare.algebra.work.Refusal;
import cosquare.app.command.Commands;
import cosquare.app.state.Document;
import cosquare.app.store.LessonFile;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Limits;
import cosquare.teach.lesson.Congruence;
import cosquare.teach.lesson.Problem;
import cosquare.views.answer.MatrixPane;
import cosquare.views.shell.Command;
import cosquare.views.shell.Tools;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.TextInputDialog;
import javafx.scene.input.Clipboard;
import javafx.scene.input.TransferMode;
import org.controlsfx.control.action.ActionUtils;

/** The commands that edit. Those for one matrix act on the one that last had the cursor. */
public final class EditorController {
    private final AppContext app;
    private final Document document;
    private final Commands commands;
    private final ImportController reader;

    /** The one that last had the cursor is first. */
    private final List<MatrixSlot> slots = new ArrayList<>();

    private final MatrixSlot main;

    public EditorController(AppContext app, MatrixPane pane, ImportController reader) {
        this.app = app;
        this.document = app.document();
        this.commands = app.commands();
        this.reader = reader;
        main = slot("Matrix A", Problem.Kind.MATRIX, 0);
        pane.addInput(main.editor());
        history(commands.undo, document::undoName, document::undo);
        history(commands.redo, document::redoName, document::redo);
        commands.copy.does(() -> field().ifPresentOrElse(TextInputControl::copy, this::copy));
        commands.paste.does(() -> field().ifPresentOrElse(TextInputControl::paste, () -> inHand().paste()));
        commands.editEntries.does(() -> inHand().editor().focus());
        commands.resize.does(this::askSize);
        commands.clear.does(() -> {
            int order = inHand().entries().order();
            inHand().make("clearing", () -> Entries.of(order, (row, column) -> Entry.ZERO));
        });
        commands.fromFile.does(() ->
                reader.choose(file -> reader.read(file, read -> inHand().take("reading a file", read))));
        for (Congruence relation : Congruence.values()) {
            Command choice =
                    app.option(relation.title(), relation, Congruence::of, (options, chosen) -> chosen.on(options));
            commands.relations
                    .getActions()
                    .add(relation == Congruence.REAL ? choice.unless(document.isNot(Problem.Kind.MATRIX)) : choice);
        }
        commands.switchRelation.does(() -> app.relate(
                Congruence.of(document.problem().options()) == Congruence.STAR
                        ? Congruence.TRANSPOSE
                        : Congruence.STAR));
        takeDrops(app.shell(), this::inHand, true);
        // A matrix that has just arrived is shown, however far down the last one was being read.
        document.watch(() -> document.lesson().current() + " " + document.page().title())
                .subscribe(page -> pane.setVvalue(0));
        reader.setOnRead((source, notes) -> {
            pane.setVvalue(0);
            inHand().editor().showSource(source, notes);
            if (!notes.isEmpty() && inHand().editor().getScene() == null) {
                app.shell().notice().inform(String.join(" ", notes));
            }
        });
    }

    private void history(Command command, Supplier<Optional<String>> name, Runnable effect) {
        String verb = command.getText();
        command.does(effect).unless(document.watch(() -> name.get().isEmpty()));
        command.textProperty()
                .bind(document.watch(
                        () -> verb + name.get().map(edit -> " " + edit).orElse("")));
    }

    /** An editor for one matrix of a kind of page. */
    public MatrixSlot slot(String title, Problem.Kind kind, int index) {
        MatrixSlot slot = new MatrixSlot(app, reader, title, kind, index);
        slots.add(slot);
        slot.editor().focusWithinProperty().subscribe(focused -> {
            if (focused) {
                slots.remove(slot);
                slots.add(0, slot);
            }
        });
        Tools.contextMenu(slot.editor(), event -> {
            slot.editor().focus();
            return List.of(
                    commands.undo,
                    commands.redo,
                    ActionUtils.ACTION_SEPARATOR,
                    commands.copy,
                    commands.paste,
                    commands.fromFile,
                    commands.resize,
                    commands.clear);
        });
        takeDrops(slot.editor(), () -> slot, kind == Problem.Kind.MATRIX);
        return slot;
    }

    /** Buttons that paste into one editor and read a file into it, wherever the cursor was. */
    public Node[] buttons(MatrixSlot slot) {
        return Stream.of(commands.paste, commands.fromFile)
                .map(command -> {
                    Node button = Tools.button(command);
                    button.addEventFilter(
                            ActionEvent.ACTION, event -> slot.editor().focus());
                    return button;
                })
                .toArray(Node[]::new);
    }

    /** Text is pasted. A file is opened, or else read into the matrix. */
    private void takeDrops(Node area, Supplier<MatrixSlot> slot, boolean opensFiles) {
        area.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() || event.getDragboard().hasString()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        area.setOnDragDropped(event -> {
            drop(event.getDragboard(), slot.get(), opensFiles);
            event.setDropCompleted(true);
            event.consume();
        });
    }

    public void drop(Clipboard content, MatrixSlot slot, boolean opensFiles) {
        if (content.hasFiles()
                && (opensFiles || LessonFile.isLesson(content.getFiles().get(0).toPath()))) {
            reader.open(content.getFiles().get(0).toPath());
        } else {
            slot.editor().focus();
            reader.read(content, read -> slot.take("dropping a matrix", read));
        }
    }

    /** The editor of a matrix page. */
    public MatrixSlot main() {
        return main;
    }

    MatrixSlot inHand() {
        return slots.stream().filter(MatrixSlot::isShowing).findFirst().orElseThrow();
    }

    /** The text field that has the cursor, which then takes Copy and Paste. */
    private Optional<TextInputControl> field() {
        return app.stage().getScene().getFocusOwner() instanceof TextInputControl field
                ? Optional.of(field)
                : Optional.empty();
    }

    /** As typed, with tabs between the entries. */
    private void copy() {
        Entries entries = inHand().entries();
        CopyController.copy(
                app,
                "the matrix",
                () -> entries.texts().stream()
                        .map(row -> String.join("\t", row) + "\n")
                        .collect(Collectors.joining()));
    }

    private void askSize() {
        TextInputDialog dialog = new TextInputDialog("" + inHand().entries().order());
        app.own(dialog, "Size of the matrix").setHeaderText(null);
        dialog.setContentText("Rows and columns, from 1 to " + Limits.ORDER);
        dialog.showAndWait().map(String::strip).ifPresent(text -> {
            int order = text.matches("\\d{1,4}") ? Integer.parseInt(text) : 0;
            if (order >= 1 && order <= Limits.ORDER) {
                inHand().resize(order);
            } else {
                app.report(new Refusal("The size must be a whole number from 1 to " + Limits.ORDER + "."));
            }
        });
    }
}
