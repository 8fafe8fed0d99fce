package cosquare.input.grammar;

import cosquare.input.entry.Entries;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The value of a matrix expression, of any shape. A number is a grid of one cell.
 *
 * @param array whether it was written in a language where * and powers may act entry by entry
 */
record CellGrid(int rows, int columns, Entries.Cells<CellValue> cells, boolean array) {
    static CellGrid of(CellValue number) {
        return new CellGrid(1, 1, (r, c) -> number, false);
    }

    CellValue get(int row, int column) {
        return cells.at(row, column);
    }

    boolean isNumber() {
        return rows == 1 && columns == 1;
    }

    boolean isVector() {
        return rows == 1 || columns == 1;
    }

    /** The cells, row by row. */
    List<CellValue> terms() {
        return IntStream.range(0, rows * columns)
                .mapToObj(k -> get(k / columns, k % columns))
                .toList();
    }

    CellGrid asArray(boolean entrywise) {
        return new CellGrid(rows, columns, cells, entrywise);
    }

    String shape() {
        return rows + " × " + columns;
    }

    Entries entries() {
        Entries.checkSquare(rows, columns);
        return Entries.parse(rows, (r, c) -> get(r, c).text());
    }
}
