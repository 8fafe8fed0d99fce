package cosquare.input.table;

import cosquare.input.entry.Brackets;
import cosquare.input.entry.Limits;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.regex.Pattern;

/** The cells of one line. They are cut out on demand, so that a large table is not held twice. */
public final class CellRow extends AbstractList<String> implements RandomAccess {
    /** When a space does not end a cell. In each, "1 - 2" is one cell and "1 -2" two, as in MATLAB. */
    public enum Spacing {
        PLAIN,
        /** NumPy pads the real part: "1. +2.j". */
        PADDED,
        /** Columns stand two spaces apart, and one space makes a product: "2 I". */
        COLUMNS
    }

    private static final String OPERATORS = "+-*/^∠×·⊕⊗";
    private static final Pattern PARI_EXPONENT = Pattern.compile("E-?\\d++");

    private final String line;
    private int[] bounds = new int[16];
    private int size;

    private CellRow(String line) {
        this.line = line;
    }

    /** Cells between delimiters, which do not count inside quotes or brackets. Empty cells at the end are dropped. */
    public static CellRow delimited(String line, char delimiter) {
        CellRow row = new CellRow(line);
        int start = 0;
        int depth = 0;
        boolean quoted = false;
        for (int k = 0; k <= line.length(); k++) {
            char c = k < line.length() ? line.charAt(k) : delimiter;
            quoted ^= c == '"';
            depth = delimiter == ',' ? Math.max(0, depth + Brackets.step(c)) : 0;
            if (k == line.length() || (c == delimiter && !quoted && depth == 0)) {
                // A spreadsheet may pad a row with thousands of empty cells.
                if (k > start || row.size <= Limits.ORDER) {
                    row.append(start, k);
                }
                start = k + 1;
            }
        }
        while (row.size > 0 && row.get(row.size - 1).isEmpty()) {
            row.size--;
        }
        return row;
    }

    public static List<String> spaced(String line, Spacing spacing) {
        CellRow row = new CellRow(line);
        for (int start = skipSpace(line, 0); start < line.length(); ) {
            int end = tokenEnd(line, start);
            if (row.size > 0 && row.continues(start, end, spacing)) {
                row.bounds[2 * row.size - 1] = end;
            } else {
                row.append(start, end);
            }
            start = skipSpace(line, end);
        }
        boolean padded =
                spacing != Spacing.PADDED || row.stream().allMatch(cell -> cell.endsWith("i") || cell.endsWith("j"));
        return padded ? row : spaced(line, Spacing.PLAIN);
    }

    private static int skipSpace(String line, int from) {
        int at = from;
        while (at < line.length() && line.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }

    private static int tokenEnd(String line, int start) {
        int depth = 0;
        int end = line.charAt(start) == '"' ? Math.max(start, line.indexOf('"', start + 2)) : start;
        while (end < line.length() && (depth > 0 || line.charAt(end) > ' ')) {
            depth += Brackets.step(line.charAt(end++));
        }
        return end;
    }

    private boolean continues(int start, int end, Spacing spacing) {
        int previousEnd = bounds[2 * size - 1];
        char last = line.charAt(previousEnd - 1);
        char first = line.charAt(start);
        boolean near = start - previousEnd == 1 && line.charAt(previousEnd) == ' ';
        boolean sign = first == '+' || first == '-';
        // In "format rat", MATLAB prints a lone * for a number that it cannot show.
        if (OPERATORS.indexOf(last) >= 0 && !line.startsWith("^*", previousEnd - 2)) {
            return near || last != '*';
        }
        if (OPERATORS.indexOf(first) >= 0 && (!sign || end == start + 1)) {
            return near || (first != '*' && (!sign || spacing != Spacing.COLUMNS));
        }
        if (near
                && first == 'E'
                && PARI_EXPONENT.matcher(line).region(start, end).matches()) {
            return true;
        }
        return switch (spacing) {
            case PLAIN -> false;
            case PADDED -> sign && !isUnit(last) && isUnit(line.charAt(end - 1));
            case COLUMNS -> near && !sign && first != '.' && !Character.isDigit(first) && line.contains("  ");
        };
    }

    private static boolean isUnit(char c) {
        return c == 'i' || c == 'j';
    }

    private void append(int start, int end) {
        // Room for a label, and for NumPy's parts before they are joined.
        Limits.checkOrder(size / 2);
        if (2 * size == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        bounds[2 * size] = start;
        bounds[2 * size + 1] = end;
        size++;
    }

    @Override
    public String get(int index) {
        String cell = line.substring(bounds[2 * index], bounds[2 * index + 1]).strip();
        boolean quoted = cell.length() >= 2
                && (cell.charAt(0) == '"' || cell.charAt(0) == '\'')
                && cell.endsWith(cell.substring(0, 1));
        return quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
    }

    @Override
    public int size() {
        return size;
    }
}
