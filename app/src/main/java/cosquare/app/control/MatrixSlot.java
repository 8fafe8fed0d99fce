package cosquare.app.control;

import cosquare.algebra.work.Refusal;
import cosquare.app.state.Document;
import cosquare.app.work.Background;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.reading.MatrixReader;
import cosquare.input.reading.Reading;
import cosquare.teach.lesson.Bookmark;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import cosquare.views.matrix.MatrixEditor;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javafx.scene.input.Clipboard;
import org.jspecify.annotations.Nullable;

/** One matrix of a kind of page, with its editor. */
public final class MatrixSlot implements MatrixEditor.Listener {
    /** Up to this order the editor is redrawn at once, so that fast typing always meets the matrix that it shows. */
    private static final int AT_ONCE = 32;

    /** Other letters in an entry are taken for parameters. */
    private static final Pattern VARIABLE = Pattern.compile("[xyz]_?\\d*");

    private final AppContext app;
    private final Document document;
    private final ImportController reader;
    private final Problem.Kind kind;
    private final int index;
    private final MatrixEditor editor;
    private final Background drawing;
    private final Background making;
    private MatrixEditor.@Nullable Content shown;

    MatrixSlot(AppContext app, ImportController reader, String title, Problem.Kind kind, int index) {
        this.app = app;
        this.document = app.document();
        this.reader = reader;
        this.kind = kind;
        this.index = index;
        drawing = app.backgroundUntilEdit("editor");
        making = app.backgroundUntilEdit("matrix");
        editor = new MatrixEditor(title, app.appearance(), this);
        document.onProblem(problem -> show());
        show();
    }

    public MatrixEditor editor() {
        return editor;
    }

    /** Whether the page in hand has this matrix. */
    boolean isShowing() {
        return document.problem().kind() == kind;
    }

    Entries entries() {
        return document.problem().matrices().get(index);
    }

    /** Brings the editor up to date, without any mark of an earlier refusal. */
    // The same entries are the same object, and comparing their contents could take a million steps.
    @SuppressWarnings("ReferenceEquality")
    private void show() {
        if (!isShowing()) {
            editor.abandon();
        } else if (shown != null && shown.entries() == entries()) {
            editor.show(shown);
        } else {
            Entries entries = entries();
            editor.abandon();
            editor.showSource("", List.of());
            shown = null;
            if (entries.order() <= AT_ONCE) {
                show(MatrixEditor.Content.of(entries));
            } else {
                drawing.submit(() -> MatrixEditor.Content.of(entries), this::show);
            }
        }
    }

    private void show(MatrixEditor.Content content) {
        shown = content;
        editor.show(content);
    }

    /** Shows passing numbers, until the problem is next announced. */
    public void preview(MatrixEditor.Content content) {
        drawing.cancel();
        editor.abandon();
        editor.show(content);
    }

    /** Marks an entry until the problem is next announced. */
    public void mark(Entries.BadEntry entry) {
        if (shown != null) {
            editor.show(new MatrixEditor.Content(shown.entries(), shown.picture(), List.of(entry)));
        }
    }

    @Override
    public void edit(int row, int column, String text) {
        if (isShowing()
                && Math.max(row, column) < entries().order()
                && !entries().get(row, column).text().equals(text)) {
            app.shell().notice().clearStatement();
            boolean plain =
                    kind == Problem.Kind.MATRIX && document.problem().letters().isEmpty();
            change("typing an entry", entries().withEntry(row, column, Entry.of(text)));
            if (plain
                    && VARIABLE.matcher(text)
                                    .results()
                                    .map(MatchResult::group)
                                    .distinct()
                                    .count()
                            > 1) {
                making.submit(
                        () -> quadraticForm(text),
                        form -> form.ifPresent(read -> {
                            // An edit of its own, so that Undo keeps the text as an entry.
                            take("reading a quadratic form", read);
                            editor.showSource(text, read.notes());
                        }));
            }
        }
    }

    /** A quadratic form that is typed in an entry stands for the whole matrix. */
    private static Optional<Reading> quadraticForm(String text) {
        try {
            return Optional.of(MatrixReader.read(text)).filter(Reading::quadratic);
        } catch (Refusal noForm) {
            return Optional.empty();
        }
    }

    void change(String name, Entries entries) {
        document.edit(name, document.problem().edited(index, entries));
    }

    /** An example of another size is no longer that example, and no work of the user's yet. */
    @Override
    public void resize(int order) {
        Entries entries = entries();
        Consumer<Entries> take = resized -> {
            Problem next = document.problem().edited(index, resized);
            boolean borrowed = document.isBorrowed() || document.page().isBlank();
            document.edit(
                    "changing the size",
                    borrowed
                            ? Page.borrowed("", "", next)
                                    .seen(document.page().view().at(Bookmark.Edge.END))
                            : document.page().asking(next));
        };
        if (order <= AT_ONCE) {
            take.accept(entries.resized(order));
        } else {
            making.submit(() -> entries.resized(order), take);
        }
    }

    @Override
    public void paste() {
        int row = editor.row();
        int column = editor.column();
        reader.read(Clipboard.getSystemClipboard(), read -> {
            if (read.entries().order() == 1) {
                edit(row, column, read.entries().get(0, 0).text());
            } else {
                take("pasting", read);
            }
        });
    }

    void take(String name, Reading read) {
        document.edit(name, document.page().reading(index, read));
    }

    void replace(String name, Entries entries) {
        document.edit(name, document.page().replaced(index, entries));
    }

    /** Replaces the matrix by one that is made in the background. */
    public void make(String name, Callable<Entries> maker) {
        making.submit(maker, entries -> replace(name, entries));
    }
}
