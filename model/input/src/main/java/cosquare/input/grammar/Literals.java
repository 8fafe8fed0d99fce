package cosquare.input.grammar;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Brackets;
import cosquare.input.entry.Limits;
import cosquare.input.table.CellRow;
import cosquare.input.table.CellTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The ways in which programming languages put a matrix between one pair of brackets. */
public final class Literals {
    /** What may stand before a row's bracket: NumPy's array( or R's c. */
    private static final Pattern ROW_START = Pattern.compile("(?:(?:np\\.)?array\\s*+\\(\\s*+(?=\\[)|c\\s*+(?=\\())?");
    /** A value, perhaps after its name. */
    private static final Pattern R_ARGUMENT = Pattern.compile("\\s*+(?:(\\w++)\\s*+=)?\\s*+(.*)", Pattern.DOTALL);

    private static final Pattern RANGE = Pattern.compile("\\s*+(-?\\d{1,4}):(-?\\d{1,4})\\s*+");

    private Literals() {}

    /** The rows between a pair of brackets, which are given too. Empty for one flat list, or for a group. */
    static Optional<CellTable> table(String group) {
        String inside = group.substring(1, group.length() - 1);
        if (!group.startsWith("[")
                && inside.indexOf(';') >= 0
                && Brackets.split(inside, ";").size() > 1) {
            return stacked(inside);
        }
        if (group.startsWith("(") && !inside.stripLeading().startsWith("(")) {
            boolean lines = inside.strip().indexOf('\n') > 0 && inside.chars().noneMatch(c -> ",[{".indexOf(c) >= 0);
            return lines ? stacked(inside).filter(CellTable::isSquare) : Optional.empty();
        }
        Optional<CellTable> nested = nested(inside);
        return nested.isPresent() || !group.startsWith("[") ? nested : stacked(inside);
    }

    /** The cells of one list, between commas or, if {@code spaces} allows, between spaces. */
    static List<String> row(String inside, boolean spaces) {
        List<String> cells = CellRow.delimited(inside, ',');
        return cells.size() == 1 && spaces ? CellRow.spaced(inside, CellRow.Spacing.PLAIN) : cells;
    }

    /** The integers of 1:4, as in MATLAB, Julia and R. */
    static Optional<List<String>> range(String text) {
        Matcher range = RANGE.matcher(text);
        return range.matches()
                ? Optional.of(IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
                                .mapToObj(Integer::toString)
                                .toList())
                        .filter(cells -> !cells.isEmpty())
                : Optional.empty();
    }

    /** Rows in brackets of their own: Python, NumPy, Mathematica, Maple, Maxima, JSON, and R's rbind. */
    private static Optional<CellTable> nested(String inside) {
        List<String> rows = new ArrayList<>();
        boolean commas = false;
        boolean sideBySide = false;
        Matcher start = ROW_START.matcher(inside);
        for (int at = skip(inside, 0, ""); at < inside.length(); ) {
            int open = start.region(at, inside.length()).lookingAt() ? start.end() : at;
            OptionalInt partner = Brackets.partner(inside, open);
            if (partner.isEmpty()) {
                return Optional.empty();
            }
            int close = partner.getAsInt();
            String row = inside.substring(open + 1, close);
            boolean listed = Brackets.split(row, ",").size() > 1;
            // Round brackets without a comma hold an entry, and a row of rows is a matrix in further brackets.
            if ((inside.charAt(open) == '(' && !listed)
                    || isRowOfRows(row)
                    || (row.indexOf(';') >= 0 && Brackets.split(row, ";").size() > 1)
                    || row.chars().anyMatch(Scope::isMark)) {
                return Optional.empty();
            }
            rows.add(row.replace('\n', ' '));
            Limits.checkOrder(rows.size());
            commas |= listed;
            at = skip(inside, close + 1, open > at ? ",;)" : ",;");
            sideBySide |= listed
                    && at < inside.length()
                    && inside.substring(close + 1, at).matches(" *+");
        }
        if (sideBySide && inside.strip().startsWith("[")) {
            throw new Refusal("Lists with no comma between them can be rows, or columns as in Julia. Put commas"
                    + " between rows.");
        }
        return rows.isEmpty() || sideBySide
                ? Optional.empty()
                : Optional.of(commas ? listed(rows) : CellTable.spaced(rows));
    }

    private static boolean isRowOfRows(String row) {
        String text = row.strip();
        return text.startsWith("[") || text.startsWith("{");
    }

    private static int skip(String text, int from, String also) {
        int at = from;
        while (at < text.length() && (text.charAt(at) <= ' ' || also.indexOf(text.charAt(at)) >= 0)) {
            at++;
        }
        return at;
    }

    private static CellTable listed(List<String> rows) {
        return new CellTable(rows.stream()
                .<List<String>>map(row -> CellRow.delimited(row, ','))
                .toList());
    }

    /** Rows between semicolons or line ends: MATLAB, Octave, Julia, PARI and Maple. */
    private static Optional<CellTable> stacked(String inside) {
        List<String> parts = Brackets.split(inside, ";\n");
        if (parts.size() < 2) {
            return Optional.empty();
        }
        List<String> rows = parts.stream().filter(row -> !row.isBlank()).toList();
        Limits.checkOrder(rows.size());
        if (rows.stream().allMatch(row -> Brackets.split(row, ",").size() == 1)) {
            return Optional.of(CellTable.spaced(rows));
        }
        CellTable listed = listed(rows);
        if (listed.isSquare()) {
            return Optional.of(listed);
        }
        // MATLAB lets commas and spaces mix.
        return Optional.of(new CellTable(listed.rows().stream()
                .map(row -> row.stream()
                        .flatMap(cell ->
                                (cell.isEmpty() ? List.of(cell) : CellRow.spaced(cell, CellRow.Spacing.PLAIN)).stream())
                        .toList())
                .toList()));
    }

    /** Maple's &lt;&lt;1,3&gt;|&lt;2,4&gt;&gt;, in which a bar parts columns and a comma rows. */
    public static CellTable angled(String inside) {
        String text = inside.replace('<', '[').replace('>', ']').replace('\n', ' ');
        boolean columns = Brackets.split(text, "|").size() > 1 && !text.contains(";");
        CellTable table = (text.contains(";") ? stacked(text.replace('|', ',')) : nested(text.replace('|', ',')))
                .orElseThrow(() -> new Refusal("The Maple matrix needs rows or columns in brackets of their own."));
        return columns ? table.transposed() : table;
    }

    /** The arguments of R's matrix(c(...), nrow, ncol, byrow), which fills columns unless told otherwise. */
    static CellTable filled(List<String> arguments) {
        List<String> order = new ArrayList<>(List.of("data", "nrow", "ncol", "byrow"));
        List<String> cells = List.of();
        long rows = 0;
        long columns = 0;
        boolean byRow = false;
        for (String argument : arguments) {
            Matcher parts = R_ARGUMENT.matcher(argument.strip());
            String key =
                    parts.matches() && parts.group(1) != null ? parts.group(1) : order.isEmpty() ? "" : order.get(0);
            String value = parts.group(2);
            order.remove(key);
            if (key.equals("data") && range(value).isPresent()) {
                cells = range(value).get();
            } else if (key.equals("data") && value.startsWith("c(") && value.endsWith(")")) {
                cells = Brackets.split(value.substring(2, value.length() - 1), ",").stream()
                        .map(cell -> cell.strip().replaceFirst("(?<=\\d)L$", ""))
                        .toList();
            } else if (key.equals("nrow") && value.matches("\\d{1,9}L?")) {
                rows = Long.parseLong(value.replace("L", ""));
            } else if (key.equals("ncol") && value.matches("\\d{1,9}L?")) {
                columns = Long.parseLong(value.replace("L", ""));
            } else if (key.equals("byrow") && value.matches("T|TRUE|F|FALSE")) {
                byRow = value.startsWith("T");
            } else if (!key.equals("dimnames")) {
                throw new Refusal("R's matrix() is read with c(...), nrow, ncol and byrow written out.");
            }
        }
        rows = rows > 0 ? rows : cells.size() / Math.max(1, columns);
        columns = columns > 0 ? columns : cells.size() / Math.max(1, rows);
        CellTable table = CellTable.folded(cells, rows, columns);
        return byRow ? table : table.transposed();
    }
}
