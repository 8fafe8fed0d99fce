package cosquare.input.dialect;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Limits;
import cosquare.input.grammar.Remarks;
import cosquare.input.table.CellRow;
import cosquare.input.table.CellTable;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows and cells of a LaTeX environment. In a matrix, blanks and dots are zeros. */
final class LatexTable {
    /** The end of a row, with any extra space such as [2pt]. */
    private static final Pattern ROW_END = Pattern.compile(
            "\\\\\\\\\\*?(?:\\s*+\\[\\s*+-?[\\d.]++\\s*+[a-z]{2}\\s*+\\])?|\\\\(?:cr|tabularnewline)(?![a-zA-Z])");
    /** Rules between rows, and dollars. */
    private static final Pattern DECORATION = Pattern.compile(
            "\\\\(?:h(?:dash)?line|toprule|midrule|bottomrule|cline\\{[^{}]*+\\}|noalign\\{[^{}]*+\\})|\\$");
    /** Spaces and phantoms, with at most one dot. */
    private static final Pattern BLANK = Pattern.compile(
            "(?:[\\s~{}]|\\\\[,;:! ]|\\\\q?quad|\\\\phantom\\{[^{}]*+\\})*+(?:(?:[.·⋅]|\\\\cdot)[\\s}]*+)?");
    /** The signs that a cell may be a block. */
    private static final Pattern STYLED_BLOCK = Pattern.compile(
            "\\\\(?:math(?:bf|bb|rm|sf)|boldsymbol|bm)\\s*+\\{?[A-Z0]|\\\\math(?:bb|ds)|\\\\o(?:plus|times)|[\\uE000-\\uE3FF]|0_");

    private LatexTable() {}

    static CellTable tabular(String body, Notes notes) {
        List<List<String>> rows = lines(body).stream()
                .<List<String>>map(line -> CellRow.delimited(line, '&'))
                .filter(row -> !row.isEmpty())
                .toList();
        return new CellTable(Margins.removed(rows, true, line -> Remarks.skipLine(line, notes), notes));
    }

    static CellTable matrix(String body, Notes notes) {
        List<List<String>> rows = new ArrayList<>();
        List<String> lines = lines(body);
        for (String line : lines) {
            if (!line.isBlank()) {
                String[] cells = line.split("&", 2 * Limits.ORDER + 2);
                rows.add(Stream.of(cells).map(String::strip).toList());
            }
        }
        if (isDoubled(rows)) {
            if (lines.size() >= width(rows) && lines.get(1).isBlank()) {
                throw new Refusal(
                        "The empty rows and columns can be zeros, or only make space. Write the zeros, or remove the space.");
            }
            notes.add("Read && as one separator.");
            rows.replaceAll(row -> IntStream.range(0, (row.size() + 1) / 2)
                    .mapToObj(c -> row.get(2 * c))
                    .toList());
        }
        trim(rows);
        int n = rows.size();
        Limits.checkOrder(Math.max(n, width(rows)));
        if (n > 2
                && body.contains("\\hline")
                && isBlank(rows.get(0).get(0))
                && rows.stream()
                                .flatMap(List::stream)
                                .filter(LatexTable::isBlank)
                                .count()
                        == 1) {
            throw new Refusal(
                    "Only the corner of the array is blank, so its first row and column may be labels. Remove them, or write 0 in the corner.");
        }
        boolean triangular = IntStream.range(0, n).allMatch(r -> rows.get(r).size() == r + 1);
        boolean blanks = rows.stream().flatMap(List::stream).anyMatch(LatexTable::isBlank) || (triangular && n > 2);
        int width = blanks ? width(rows) : 0;
        if (blanks) {
            notes.add("Read blank cells and lone dots as 0.");
        }
        rows.replaceAll(row -> IntStream.range(0, Math.max(width, row.size()))
                .mapToObj(c -> c < row.size() ? cell(row.get(c)) : "0")
                .toList());
        return new CellTable(rows).rewritten(cell -> {
            SourceText.refuseEllipsis(cell);
            return cell;
        });
    }

    private static List<String> lines(String body) {
        return Stream.of(ROW_END.split(DECORATION.matcher(body).replaceAll(" "), 2 * Limits.ORDER))
                .map(line -> line.replace('\n', ' '))
                .toList();
    }

    private static String cell(String text) {
        if (text.indexOf('\\') < 0
                && text.indexOf('_') < 0
                && text.length() > 1
                && Character.isDigit(text.charAt(text.length() - 1))) {
            return text;
        }
        return isBlank(text)
                ? "0"
                : STYLED_BLOCK.matcher(text).find() ? LatexFormula.plain(text).strip() : text;
    }

    private static boolean isBlank(String cell) {
        return cell.isEmpty()
                || (!Character.isLetterOrDigit(cell.charAt(0))
                        && cell.charAt(0) != '-'
                        && cell.length() < 100
                        && BLANK.matcher(cell).matches());
    }

    private static int width(List<List<String>> rows) {
        return rows.stream().mapToInt(List::size).max().orElse(0);
    }

    /** Every second column is empty, and the matrix is square without them. */
    private static boolean isDoubled(List<List<String>> rows) {
        return rows.size() > 1
                && width(rows) == 2 * rows.size() - 1
                && rows.stream()
                        .allMatch(row -> IntStream.range(0, row.size() / 2)
                                .allMatch(c -> row.get(2 * c + 1).isEmpty()));
    }

    /** Drops empty cells and rows at the ends that would spoil a square: a last &amp;, or a row that makes space. */
    private static void trim(List<List<String>> rows) {
        while (rows.size() > width(rows) && rows.get(rows.size() - 1).stream().allMatch(String::isEmpty)) {
            rows.remove(rows.size() - 1);
        }
        int n = rows.size();
        rows.replaceAll(row ->
                row.size() > n && row.subList(n, row.size()).stream().allMatch(String::isEmpty)
                        ? row.subList(0, n)
                        : row);
    }
}
