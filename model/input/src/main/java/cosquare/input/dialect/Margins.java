package cosquare.input.dialect;

import cosquare.input.table.CellTable;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes titles, captions and labels off a table. Whatever may be a row of data stays, to be refused in its place. */
final class Margins {
    private static final int SAMPLE = 24;

    private static final Pattern FIRST_ENTRY = Pattern.compile("\\p{L}_?\\{?(?:11|00|₁₁)\\}?");
    private static final Pattern INDEXED = Pattern.compile("\\p{L}_?[\\d₀-₉]++");

    private final List<List<String>> rows;
    private final boolean delimited;
    private final Consumer<String> outside;
    private final Notes notes;
    private int top;
    private int bottom;

    private Margins(List<List<String>> rows, boolean delimited, Consumer<String> outside, Notes notes) {
        this.outside = outside;
        this.rows = rows;
        this.delimited = delimited;
        this.notes = notes;
    }

    /** Empty if no row looks like data. The lines above and below the table go to {@code outside}. */
    static List<List<String>> removed(
            List<List<String>> rows, boolean delimited, Consumer<String> outside, Notes notes) {
        if (isIndexed(rows)) {
            return rows;
        }
        return new Margins(delimited ? withoutEmptyColumns(rows) : unwrapped(rows), delimited, outside, notes).body();
    }

    /** A square that starts with a11, or has λ1, λ2, … all along its first row and column, has entries there and no labels. */
    private static boolean isIndexed(List<List<String>> rows) {
        if (rows.size() < 2 || rows.get(0).size() != rows.size()) {
            return false;
        }
        String corner = rows.get(0).get(0);
        return FIRST_ENTRY.matcher(corner).matches()
                || Stream.concat(rows.get(0).stream(), firstColumn(rows).stream())
                        .allMatch(INDEXED.asMatchPredicate());
    }

    private List<List<String>> body() {
        if (!findCore(true) && !findCore(false)) {
            return List.of();
        }
        while (top < bottom - 1 && isTitle(rows.get(top), rows.get(top + 1))) {
            top++;
        }
        while (top < bottom - 1 && isTitle(rows.get(bottom - 1), rows.get(bottom - 2))) {
            bottom--;
        }
        while (top > 0 && belongs(rows.get(top - 1), rows.get(top))) {
            top--;
        }
        while (bottom < rows.size() && belongs(rows.get(bottom), rows.get(bottom - 1))) {
            bottom++;
        }
        setLoneCellsAside();
        for (int k = 0; k < rows.size(); k++) {
            if (k >= top && k < bottom) {
                continue;
            }
            String line = String.join(" ", rows.get(k));
            if (k < top && line.matches((bottom - top) + "(?: ?[x×]? ?" + (bottom - top) + ")?")) {
                notes.skipped("the size", line);
            } else if (k == top - 1 && isHeading(rows.get(k))) {
                notes.skipped("the column labels", line);
            } else {
                outside.accept(line);
            }
        }
        return withoutLabels(rows.subList(top, bottom));
    }

    /** Cells on lines of their own around a square, such as a factor or a power, are not rows. */
    private void setLoneCellsAside() {
        int from = top;
        int to = bottom;
        while (from < to && rows.get(from).size() == 1) {
            from++;
        }
        while (from < to && rows.get(to - 1).size() == 1) {
            to--;
        }
        if (new CellTable(rows.subList(from, to)).isSquare()) {
            top = from;
            bottom = to;
        }
    }

    /** Names such as V1 V2 or x_1 x_2, one for each column. */
    private boolean isHeading(List<String> row) {
        int width = rows.get(top).size();
        return row.size() > 1
                && (row.size() == width || row.size() == width - 1)
                && row.stream()
                        .allMatch(cell -> cell.isEmpty()
                                || (Character.isLetter(cell.charAt(0))
                                        && (delimited || cell.matches("\\p{L}_?\\d*+"))));
    }

    /** From the first to the last row that has more numbers than words, or failing that, no words. */
    private boolean findCore(boolean numeric) {
        top = 0;
        bottom = rows.size();
        while (top < bottom && !isData(rows.get(top), numeric)) {
            top++;
        }
        while (top < bottom && !isData(rows.get(bottom - 1), numeric)) {
            bottom--;
        }
        return top < bottom;
    }

    private static boolean isData(List<String> row, boolean numeric) {
        if (isEquation(row)) {
            return false;
        }
        long words = count(row, CellKind.WORD);
        return numeric ? count(row, CellKind.NUMBER) > words : words == 0 && count(row, CellKind.LETTER) > 0;
    }

    /** Such as "n = 3". */
    private static boolean isEquation(List<String> row) {
        return row.size() > 1
                && row.get(1).startsWith("=")
                && (row.size() > 2 || row.get(1).startsWith("= "))
                && CellKind.of(row.get(0)) != CellKind.NUMBER;
    }

    private static long count(List<String> row, CellKind kind) {
        return row.stream()
                .limit(SAMPLE)
                .filter(cell -> CellKind.of(cell) == kind)
                .count();
    }

    /** Such as "Problem 3 4" over a matrix of another width, which is square without it. */
    private boolean isTitle(List<String> row, List<String> neighbour) {
        int width = neighbour.size();
        boolean square = bottom - top - 1 == width;
        if (square && String.join(" ", row).matches(width + "(?: ?[x×]? ?" + width + ")?") && row == rows.get(top)) {
            return row.size() != width || row.contains("x");
        }
        return square
                && row.size() != width
                && isCapitalized(row.get(0))
                && CellKind.of(neighbour.get(0)) != CellKind.WORD;
    }

    private static boolean isCapitalized(String cell) {
        return cell.matches("\\p{Lu}\\p{L}{2}.*") && CellKind.of(cell) == CellKind.WORD;
    }

    /** Whether a row beside the data is data too, perhaps with a typo. */
    private boolean belongs(List<String> row, List<String> neighbour) {
        long words = count(row, CellKind.WORD);
        long numbers = count(row, CellKind.NUMBER);
        if (row.size() != neighbour.size() || isEquation(row)) {
            return false;
        }
        boolean missing = bottom - top < row.size() && !CellKind.isRLabel(row.get(0));
        boolean formula = row.stream().anyMatch(cell -> cell.matches("\\S*[(+*/^]\\S*"));
        boolean labelled = CellKind.of(neighbour.get(0)) == CellKind.WORD;
        return words == 0
                ? numbers + count(row, CellKind.LETTER) > 0
                : (missing && (numbers > 0 || (formula && !labelled)))
                        || (numbers >= words && !isCapitalized(row.get(0)));
    }

    private List<List<String>> withoutLabels(List<List<String>> body) {
        List<String> first = body.get(0);
        List<List<String>> rest = body.subList(1, body.size());
        int m = rest.size();
        if (m > 0 && rest.get(0).size() == m + 1) {
            boolean corner =
                    first.size() == m + 1 && (first.get(0).isEmpty() || CellKind.of(first.get(0)) == CellKind.WORD);
            List<String> header = corner ? first.subList(1, m + 1) : first;
            boolean mirrored = corner && m > 2 && header.equals(firstColumn(rest)) && isDistinct(header);
            if (header.size() == m && (mirrored || (isLabels(header) && isLabels(firstColumn(rest))))) {
                notes.skipped("the column labels", String.join(" ", header));
                return withoutFirstColumn(rest);
            }
        }
        // Without its index, pandas heads the columns 0, 1, 2; a matrix that counts on from there has no header.
        boolean numbered = delimited
                && countsFrom(first, 0)
                && m > 1
                && !rest.get(0).get(0).equals(Integer.toString(m));
        if (m > 0 && first.size() == m && rest.get(0).size() == m && (isNames(first) || numbered)) {
            notes.skipped("the column labels", String.join(" ", first));
            return rest;
        }
        int n = body.size();
        List<String> above = top == 0 ? List.of() : rows.get(top - 1);
        List<String> column = firstColumn(body);
        boolean headed = (above.size() == n || above.size() == n + 1) && count(above, CellKind.NUMBER) == 0;
        boolean indexed = isLabels(column) && (headed || (delimited && n > 2 && countsFrom(column, 0)));
        boolean spare = body.stream().anyMatch(row -> row.size() == n + 1)
                && body.stream().noneMatch(row -> row.size() > n + 2);
        return CellKind.isRLabel(column.get(0)) || (spare && (isNames(column) || indexed))
                ? withoutFirstColumn(body)
                : body;
    }

    private List<List<String>> withoutFirstColumn(List<List<String>> body) {
        notes.skipped("the row labels", String.join(" ", firstColumn(body)));
        return body.stream().map(row -> row.subList(1, row.size())).toList();
    }

    private static List<String> firstColumn(List<List<String>> body) {
        return body.stream().map(row -> row.get(0)).toList();
    }

    private static boolean isLabels(List<String> cells) {
        return isNames(cells) || (cells.size() > 1 && (countsFrom(cells, 0) || countsFrom(cells, 1)));
    }

    private static boolean isNames(List<String> cells) {
        return cells.stream().map(CellKind::of).allMatch(kind -> kind == CellKind.WORD || kind == CellKind.LETTER)
                && isDistinct(cells);
    }

    private static boolean isDistinct(List<String> cells) {
        return cells.stream().distinct().count() == cells.size();
    }

    private static boolean countsFrom(List<String> cells, int start) {
        return IntStream.range(0, cells.size()).allMatch(k -> cells.get(k).equals(Integer.toString(start + k)));
    }

    /** The empty columns to the left of a range in a spreadsheet. Titles do not count. */
    private static List<List<String>> withoutEmptyColumns(List<List<String>> rows) {
        int margin = rows.stream()
                .filter(row -> row.size() > 1)
                .mapToInt(row -> (int) row.stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
        return rows.stream()
                .map(row -> row.size() > 1 ? row.subList(margin, row.size()) : row)
                .toList();
    }

    /** R and pandas print a wide matrix in panels, each with a header and with the same row labels. */
    private static List<List<String>> unwrapped(List<List<String>> rows) {
        OptionalInt first = IntStream.range(0, Math.min(SAMPLE, rows.size()))
                .filter(k -> isHeader(rows, k) && (isNames(rows.get(k)) || isLabels(rows.get(k))))
                .filter(k -> height(rows, k) > 2)
                .findFirst();
        if (first.isEmpty()) {
            return rows;
        }
        int start = first.getAsInt();
        int height = height(rows, start);
        List<List<String>> joined = new ArrayList<>();
        rows.subList(0, start + height).forEach(row -> joined.add(new ArrayList<>(row)));
        List<String> labels = firstColumn(rows.subList(start + 1, start + height));
        int at = start + height;
        while (at + height <= rows.size()
                && isHeader(rows, at)
                && firstColumn(rows.subList(at + 1, at + height)).equals(labels)) {
            for (int k = 0; k < height; k++) {
                List<String> row = rows.get(at + k);
                joined.get(start + k).addAll(k == 0 ? row : row.subList(1, row.size()));
            }
            at += height;
        }
        joined.addAll(rows.subList(at, rows.size()));
        return joined;
    }

    private static boolean isHeader(List<List<String>> rows, int k) {
        return k + 1 < rows.size() && rows.get(k).size() + 1 == rows.get(k + 1).size();
    }

    /** The distance to the next header that stands over the same label, or 0. */
    private static int height(List<List<String>> rows, int header) {
        String label = rows.get(header + 1).get(0);
        return IntStream.range(header + 2, rows.size())
                        .filter(k -> isHeader(rows, k) && rows.get(k + 1).get(0).equals(label))
                        .findFirst()
                        .orElse(header)
                - header;
    }
}
