package cosquare.views.shell;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;

/** The keys of the commands, and the gestures that no menu shows. */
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
            While presenting
            →, ↓, Page Down | Next beat, and then the next example, or the next page of a lesson
            ←, ↑, Page Up | Previous beat
            Space | Play or pause; Home and End go to the start and the result
            A | Ask the class; 1, 2, … make a guess
            B, or a full stop | Blank the screen
            Esc | Leave
            The mathematics
            Source | R. A. Horn and V. V. Sergeichuk, Canonical forms for complex matrix congruence and *congruence (2006)
            """;

    public KeysSheet(List<Finder.ListedCommand> commands, Runnable close) {
        super(
                "Keys and gestures",
                Controls.styled(
                        new HBox(
                                table(Stream.concat(
                                        Stream.<String[]>of(new String[] {"Commands"}),
                                        commands.stream()
                                                .filter(each -> !each.keys().isEmpty())
                                                .map(each -> new String[] {each.keys(), each.path()}))),
                                table(KEYS.lines().map(line -> line.split(" \\| ", 2)))),
                        "key-tables"),
                close);
    }

    private static GridPane table(Stream<String[]> rows) {
        GridPane table = Controls.styled(new GridPane(), "keys");
        rows.forEach(cells -> {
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
