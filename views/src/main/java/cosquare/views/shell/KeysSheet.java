package cosquare.views.shell;

import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;

/** The keys and gestures that no menu shows. */
public final class KeysSheet extends Sheet {
    private static final String KEYS = """
            In the matrix
            Type | Replace the entry: 3/4, 1+2i, sqrt(2), e^(i pi/5)
            F2, or a double click | Edit the entry; Esc gives up the edit
            Arrows, Tab, Enter | Accept the entry and move
            Delete | Set the entry to 0
            Paste, or drop a file | Take a whole matrix from MATLAB, NumPy, a spreadsheet, LaTeX and others
            On the plane
            Scroll, or + and − | Zoom; 0 fits
            Drag, or the arrows | Pan
            Drag a ray or a diamond | Change A to a matrix with that form; with Shift, nothing snaps
            Right-click a ray | Flip its sign
            Click, or Enter | Select a block; Esc selects none
            In the derivation
            Page Down, Page Up | Next and previous step
            While presenting
            →, ↓, Page Down | Next step, and then the next example, or the next matrix of a lesson
            ←, ↑, Page Up | Previous step
            Space | Play or pause; Home and End go to the start and the result
            A | Ask the class; 1, 2, … make a guess
            B, or a full stop | Blank the screen
            Esc | Leave
            The mathematics
            Source | R. A. Horn and V. V. Sergeichuk, Canonical forms for complex matrix congruence and *congruence (2006)
            """;

    public KeysSheet(Runnable close) {
        super("Keys and gestures", table(), close);
    }

    private static GridPane table() {
        GridPane table = Controls.styled(new GridPane(), "keys");
        KEYS.lines().map(line -> line.split(" \\| ", 2)).forEach(cells -> {
            Label first = Controls.styled(new Label(cells[0]), cells.length == 1 ? "heading-text" : "muted");
            first.setMinWidth(USE_PREF_SIZE);
            int row = table.getRowCount();
            table.add(first, 0, row);
            if (cells.length > 1) {
                table.add(Controls.paragraph(cells[1]), 1, row);
            }
        });
        return table;
    }
}
