package cosquare.views.matrix;

import cosquare.input.entry.Entry;
import cosquare.scene.figure.Rect;
import cosquare.scene.matrix.MatrixPicture;
import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
import cosquare.views.shell.Controls;
import cosquare.views.theme.Appearance;
import java.util.OptionalInt;
import java.util.function.Consumer;
import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** A matrix that types like a spreadsheet: a cursor, and a text field over the cell that is being edited. */
public final class EntryGrid extends MatrixView {
    private static final int SHOWN_OF_BAD_TEXT = 7;

    private final MatrixEditor.Listener listener;
    private final Consumer<Rect> onMove;
    private final TextField field = new TextField() {
        @Override
        public void paste() {
            String text = Clipboard.getSystemClipboard().getString();
            if (text != null && text.strip().chars().anyMatch(c -> "\n\t;[&".indexOf(c) >= 0)) {
                finish(false);
                listener.paste();
            } else {
                super.paste();
            }
        }
    };
    private MatrixEditor.@Nullable Content content;
    private int row;
    private int column;

    /** The column at which a run of Tabs began, where Enter goes back to; empty outside such a run. */
    private OptionalInt homeColumn = OptionalInt.empty();

    /** Whether the edit began by typing over the cell, so that the left and right arrows leave it. */
    private boolean replacing;

    EntryGrid(Appearance appearance, MatrixEditor.Listener listener, Consumer<Rect> onMove) {
        super(appearance);
        this.listener = listener;
        this.onMove = onMove;
        setId("editor");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.TEXT);
        setAccessibleHelp("Matrix editor. Arrows move, typing replaces an entry, and F2 edits it.");
        field.setId("entry-field");
        field.setManaged(false);
        field.setVisible(false);
        field.textProperty().addListener((property, before, after) -> requestLayout());
        field.focusedProperty().addListener((property, before, focused) -> {
            if (!focused && getScene() != null && getScene().getFocusOwner() != field) {
                finish(true);
            }
        });
        getChildren().add(field);
        focusWithinProperty().addListener((property, before, after) -> repaint());
        addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        addEventHandler(Controls.COMMIT, event -> finish(true));
        setOnKeyTyped(this::type);
        setOnMousePressed(this::press);
    }

    void show(MatrixEditor.Content next) {
        if (content != null && content.picture().size() != next.picture().size()) {
            finish(false);
        }
        content = next;
        show(next.picture());
        row = Math.min(row, size() - 1);
        column = Math.min(column, size() - 1);
        announce();
    }

    int row() {
        return row;
    }

    int column() {
        return column;
    }

    private int size() {
        return content == null ? 0 : content.picture().size();
    }

    private String text(int r, int c) {
        return content == null ? "" : content.entries().get(r, c).text();
    }

    @Override
    Sentence hint(int r, int c, boolean typeset) {
        if (content == null) {
            return super.hint(r, c, typeset);
        }
        Entry entry = content.entries().get(r, c);
        String words = entry.problem().orElse(typeset && entry.roundoff() > 0 ? Entry.abridged(entry.text()) : "");
        return words.isEmpty() ? super.hint(r, c, typeset) : Sentence.words(words);
    }

    private void press(MouseEvent event) {
        // The scroll panes around this would take the focus for themselves.
        event.consume();
        grid().ifPresent(grid -> {
            int r = grid.row(event.getY());
            int c = grid.column(event.getX());
            finish(true);
            requestFocus();
            moveTo(r, c);
            if (event.getClickCount() == 2) {
                begin(text(row, column), false);
            }
        });
    }

    private void type(KeyEvent event) {
        String typed = event.getCharacter();
        boolean command = event.isMetaDown() || (event.isControlDown() && !event.isAltDown());
        if (!field.isVisible()
                && size() > 0
                && !command
                && !typed.isBlank()
                && !Character.isISOControl(typed.charAt(0))) {
            begin(typed, true);
            event.consume();
        }
    }

    private void key(KeyEvent event) {
        boolean editing = field.isVisible();
        boolean inText = editing && !replacing;
        KeyCode code = event.getCode();

        if (size() == 0 || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        if (code == KeyCode.TAB) {
            int next = row * size() + column + (event.isShiftDown() ? -1 : 1);
            int home = homeColumn.orElse(column);
            if (next < 0 || next >= size() * size()) {
                finish(true);
                if (!editing) {
                    return;
                }
            } else {
                moveTo(next / size(), next % size());
                homeColumn = OptionalInt.of(home);
            }
        } else if (code == KeyCode.ENTER) {
            moveTo(row + (event.isShiftDown() ? -1 : 1), homeColumn.orElse(column));
        } else if (code == KeyCode.UP || code == KeyCode.DOWN) {
            moveTo(row + (code == KeyCode.UP ? -1 : 1), column);
        } else if (!inText && (code == KeyCode.LEFT || code == KeyCode.RIGHT)) {
            moveTo(row, column + (code == KeyCode.LEFT ? -1 : 1));
        } else if (!editing && (code == KeyCode.HOME || code == KeyCode.END)) {
            moveTo(row, code == KeyCode.HOME ? 0 : size() - 1);
        } else if (!editing && (code == KeyCode.DELETE || code == KeyCode.BACK_SPACE)) {
            listener.edit(row, column, "0");
        } else if (code == KeyCode.F2) {
            begin(editing ? field.getText() : text(row, column), false);
        } else if (editing && code == KeyCode.ESCAPE) {
            finish(false);
        } else {
            return;
        }
        event.consume();
    }

    private void moveTo(int r, int c) {
        finish(true);
        row = Math.max(0, Math.min(r, size() - 1));
        column = Math.max(0, Math.min(c, size() - 1));
        homeColumn = OptionalInt.empty();
        announce();
        onMove.accept(cell(row, column));
        repaint();
    }

    private void announce() {
        setAccessibleText("Row " + (row + 1) + ", column " + (column + 1) + ": " + text(row, column));
        field.setAccessibleText(getAccessibleText());
    }

    private void begin(String text, boolean typedOver) {
        replacing = typedOver;
        field.setText(text);
        field.setVisible(true);
        field.requestFocus();
        field.end();
        requestLayout();
    }

    /** Ends the edit in hand, if there is one. */
    void finish(boolean keep) {
        if (!field.isVisible()) {
            return;
        }
        boolean hadFocus = getScene() != null && getScene().getFocusOwner() == field;
        String text = field.getText().isBlank() ? "0" : field.getText().strip();
        field.setVisible(false);
        if (hadFocus) {
            requestFocus();
        }
        if (keep) {
            listener.edit(row, column, text);
        }
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (field.isVisible()) {
            Rect cell = cell(row, column);
            double em = field.getFont().getSize();
            double width = Math.min(getWidth(), Math.max(cell.width(), em * (2 + 0.65 * field.getLength())));
            double height = Math.max(cell.height(), field.prefHeight(-1));
            field.resizeRelocate(
                    Math.rint(Math.max(0, Math.min(cell.x(), getWidth() - width))),
                    Math.rint(Math.max(0, Math.min(cell.centre().y() - height / 2, getHeight() - height))),
                    Math.rint(width),
                    Math.rint(height));
        }
    }

    @Override
    protected void paint(GraphicsContext g, double width, double height) {
        super.paint(g, width, height);
        if (content == null) {
            return;
        }
        Color danger = appearance.theme().get().danger();
        for (var problem : content.problems()) {
            Rect cell = visible(cell(problem.row(), problem.column()));
            g.setFill(danger.deriveColor(0, 1, 1, 0.14));
            g.fillRoundRect(cell.x(), cell.y(), cell.width(), cell.height(), 6, 6);
            outline(g, cell, danger, 1.2);
            if (size() <= MatrixPicture.TYPESET_LIMIT
                    && content.entries()
                            .get(problem.row(), problem.column())
                            .problem()
                            .isPresent()) {
                String text = text(problem.row(), problem.column());
                g.setFill(danger);
                g.setFont(Font.font(0.75 * grid().orElseThrow().font()));
                g.setTextAlign(TextAlignment.CENTER);
                g.setTextBaseline(VPos.CENTER);
                String shown =
                        text.length() > SHOWN_OF_BAD_TEXT ? text.substring(0, SHOWN_OF_BAD_TEXT - 1) + "…" : text;
                g.fillText(shown, cell.centre().x(), cell.centre().y(), cell.width() - 4);
            }
        }
        boolean focused = isFocusWithin();
        outline(g, visible(cell(row, column)), appearance.color(focused ? Ink.RAY : Ink.FAINT), focused ? 2 : 1);
    }

    /** A tile may be smaller than a pixel. */
    private static Rect visible(Rect cell) {
        return Rect.around(cell.centre(), Math.max(cell.width() - 2, 7), Math.max(cell.height() - 2, 7));
    }

    private static void outline(GraphicsContext g, Rect box, Color color, double width) {
        g.setStroke(color);
        g.setLineWidth(width);
        g.strokeRoundRect(box.x(), box.y(), box.width(), box.height(), 6, 6);
    }
}
