package cosquare.views.matrix;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.number.Decimals;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Limits;
import cosquare.scene.figure.Rect;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.matrix.MatrixPicture;
import cosquare.scene.text.Sentence;
import cosquare.teach.words.EntryFormula;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import cosquare.views.theme.Appearance;
import java.util.List;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The editor of one matrix: its size, its entries, and the reason why an entry is bad. */
public final class MatrixEditor extends VBox {
    /** The user's wishes. */
    public interface Listener {
        void edit(int row, int column, String text);

        void resize(int order);

        void paste();
    }

    /** Entries made ready to show. */
    public record Content(Entries entries, MatrixPicture picture, List<Entries.BadEntry> problems) {
        private static final int LONGEST_DECIMAL = 12;
        private static final int LARGEST_MOVING = 5;

        /** Reads every entry, so call it off the JavaFX thread for a large matrix. */
        public static Content of(Entries entries) {
            MatrixPicture picture = new MatrixPicture(
                    entries.order(),
                    (row, column) -> formula(entries.get(row, column)),
                    (row, column) -> magnitude(entries.get(row, column)),
                    List.of());
            return new Content(entries, picture, entries.problems());
        }

        /** For numbers that change at each frame: a few digits each, or a heat map where they would not fit the pane. */
        public static Content moving(Entries entries) {
            DoubleMatrix numbers = entries.doubles().orElseThrow();
            double largest = numbers.log2Max();
            int decimals = largest < 3.3 ? 1 : 0;
            MatrixPicture.Cells cells = (row, column) -> largest > -2 && largest < 16
                    ? padded(numbers.real(row, column), numbers.imag(row, column), decimals)
                    : Numbers.rounded(numbers.get(row, column), 2);
            return new Content(
                    entries,
                    new MatrixPicture(
                                    entries.order(),
                                    cells,
                                    (row, column) -> magnitude(entries.get(row, column)),
                                    List.of(),
                                    LARGEST_MOVING)
                            .prepared(),
                    List.of());
        }

        /** A bad entry's own text is drawn over a blank, and a long floating number is shown rounded. */
        private static Formula formula(Entry entry) {
            if (entry.problem().isPresent()) {
                return new Formula.Words(" ".repeat(3 * Math.min(entry.text().length(), 6) / 2));
            }
            return entry.approximate()
                    .filter(value -> entry.roundoff() > 0 && entry.text().length() > LONGEST_DECIMAL)
                    .<Formula>map(value -> new Formula.Prefixed(Operator.APPROX, Numbers.number(value)))
                    .orElseGet(() -> EntryFormula.of(entry));
        }

        /** With both parts always there, so that the cell keeps its width. */
        private static Formula padded(double re, double im, int decimals) {
            Function<Double, Formula> digits = part ->
                    new Formula.Digits(Decimals.padded(Math.abs(part), decimals).toPlainString());
            Formula real =
                    Decimals.padded(re, decimals).signum() < 0 ? Compose.negated(digits.apply(re)) : digits.apply(re);
            return Compose.joined(
                    im < 0 ? Operator.MINUS : Operator.PLUS,
                    real,
                    Compose.joined(Operator.JUXTAPOSED, digits.apply(im), Numbers.I));
        }

        private static double magnitude(Entry entry) {
            return entry.approximate()
                    .map(value -> value.log2Abs() * Math.log(2))
                    .orElse(0.0);
        }
    }

    private final EntryGrid grid;
    private final Scroller scroller;
    private final Label size = Controls.styled(new Label(), "muted");
    private final Button smaller;
    private final Button larger;
    private final Label problem = Controls.paragraph("", "problem");
    private final ProseView cursor = Controls.styled(new ProseView(), "muted");
    private final ReadAs readAs = new ReadAs();
    private @Nullable Content content;

    public MatrixEditor(String title, Appearance appearance, Listener listener) {
        getStyleClass().add("matrix-editor");
        grid = new EntryGrid(appearance, listener, this::moved);
        scroller = new Scroller(grid);
        smaller = Controls.iconButton("minus", "Remove the last row and column", () -> resize(listener, -1));
        larger = Controls.iconButton("plus", "Add a row and a column", () -> resize(listener, 1));
        Controls.styled(smaller, "flat");
        Controls.styled(larger, "flat");
        size.setId("order");
        problem.setId("problem");
        getChildren().addAll(Controls.heading(title, smaller, size, larger), scroller, cursor, problem, readAs);
        Controls.show(cursor, false);
        Controls.show(problem, false);
    }

    private void resize(Listener listener, int change) {
        grid.finish(true);
        if (content != null) {
            listener.resize(content.entries().order() + change);
        }
    }

    public void show(Content next) {
        content = next;
        int order = next.entries().order();
        grid.show(next);
        size.setText(order + " × " + order);
        smaller.setDisable(order <= 1);
        larger.setDisable(order >= Limits.ORDER);
        List<Entries.BadEntry> problems = next.problems();
        Controls.show(problem, !problems.isEmpty());
        String more = problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : "";
        problem.setText(problems.isEmpty() ? "" : problems.get(0).message() + more);
        showCursor();
    }

    /** Shows the text that the matrix was read from, with what was assumed. With no notes it shows nothing. */
    public void showSource(String source, List<String> notes) {
        if (notes.isEmpty()) {
            readAs.clear();
        } else {
            readAs.show(source, notes);
        }
    }

    /** Drops the entry that is being typed, if there is one. */
    public void abandon() {
        grid.finish(false);
    }

    public void focus() {
        grid.requestFocus();
    }

    /** The cursor's row. */
    public int row() {
        return grid.row();
    }

    /** The cursor's column. */
    public int column() {
        return grid.column();
    }

    private void moved(Rect cell) {
        scroller.reveal(cell);
        showCursor();
    }

    private void showCursor() {
        boolean map = content != null && content.entries().order() > MatrixPicture.TYPESET_LIMIT;
        Controls.show(cursor, map);
        cursor.show(map && content != null ? content.picture().describe(row(), column()) : Sentence.EMPTY);
    }
}
