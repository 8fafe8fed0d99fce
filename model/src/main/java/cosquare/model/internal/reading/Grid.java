package cosquare.model.internal.reading;

import cosquare.model.internal.entry.Entries;
import java.util.stream.IntStream;
import java.util.List;

/**
 * The value of a matrix expression, of any shape. A number is a grid of one cell.
 *
 * @param array whether it was written in a language where * and powers may act entry by entry
 */
record Grid(int rows, int columns, Entries.Cells<Term> cells, boolean array) {
static Grid of(Term number) {
return new Grid(1, 1, (r, c) -> number, false);
}

Term get(int row, int column) {
return cells.at(row, column);
}

boolean isNumber() {
return rows == 1 && columns == 1;
}

boolean isVector() {
return rows == 1 || columns == 1;
}

/** The cells, row by row. */
List<Term> terms() {
return IntStream.range(0, rows * columns).mapToObj(k -> get(k / columns, k % columns)).toList();
}

Grid asArray(boolean entrywise) {
return new Grid(rows, columns, cells, entrywise);
}

String shape() {
return rows + " × " + columns;
}

Entries entries() {
Entries.checkSquare(rows, columns);
return Entries.parse(rows, (r, c) -> get(r, c).text());
}
}
