package cosquare.input.table;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Limits;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Rows of text that may be ragged, with the changes to make to them once they are known to be square. */
public record CellTable(List<List<String>> rows, boolean flipped, UnaryOperator<String> rewrite) {
    public static final String NUMBER = "(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,6}+)?";

    private static final String PART = "\\s*+([+-]?[\\w.]++(?:[+-]\\d++)?)\\s*+";
    /** A complex number as Fortran, C++ and Octave write it. */
    private static final Pattern PAIR = Pattern.compile("\\(" + PART + "," + PART + "\\)");

    public CellTable(List<List<String>> rows) {
        this(rows, false, CellTable::unpaired);
    }

    /** The first way to cut the lines at spaces that gives a square, or else the plain one. */
    public static CellTable spaced(List<String> lines) {
        Limits.checkOrder(lines.size());
        List<CellRow.Spacing> spacings = List.of(CellRow.Spacing.values());
        return spacings.stream()
                .map(spacing -> spaced(lines, spacing))
                .filter(CellTable::isSquare)
                .findFirst()
                .orElseGet(() -> spaced(
                        lines,
                        lines.stream().allMatch(line -> line.strip().endsWith("j"))
                                ? CellRow.Spacing.PADDED
                                : CellRow.Spacing.PLAIN));
    }

    private static CellTable spaced(List<String> lines, CellRow.Spacing spacing) {
        return new CellTable(
                lines.stream().map(line -> CellRow.spaced(line, spacing)).toList());
    }

    /** Cells that come one after the other, row by row. */
    public static CellTable folded(List<String> cells, long rows, long columns) {
        Limits.checkOrder(Math.max(rows, columns));
        if (rows * columns != cells.size()) {
            throw new Refusal("A " + rows + " × " + columns + " matrix has " + rows * columns
                    + " entries, but there are " + cells.size() + ".");
        }
        int width = (int) columns;
        return new CellTable(IntStream.range(0, (int) rows)
                .mapToObj(r -> cells.subList(r * width, (r + 1) * width))
                .toList());
    }

    /** re + im·i, from the texts of two real numbers. */
    public static String complex(String re, String im) {
        if (im.matches("[+-]?0*+\\.?0*+(?:[eE][+-]?\\d++)?")) {
            return re;
        }
        boolean word = Character.isLetter(im.charAt(im.length() - 1));
        return re + (im.startsWith("-") || im.startsWith("+") ? "" : "+") + im + (word ? "*i" : "i");
    }

    public static String unpaired(String cell) {
        if (!cell.startsWith("(") || cell.indexOf(',') < 0) {
            return cell;
        }
        Matcher pair = PAIR.matcher(cell);
        return pair.matches() ? complex(pair.group(1), pair.group(2)) : cell;
    }

    public boolean isSquare() {
        return !rows.isEmpty() && rows.stream().allMatch(row -> row.size() == rows.size());
    }

    public CellTable rewritten(UnaryOperator<String> change) {
        return new CellTable(rows, flipped, cell -> change.apply(rewrite.apply(cell)));
    }

    public CellTable transposed() {
        return new CellTable(rows, !flipped, rewrite);
    }

    public FoundMatrix candidate(String name) {
        int width = rows.isEmpty() ? 0 : rows.get(0).size();
        // A ragged table stays in the running, so that its fault is reported and another matrix not taken in silence.
        boolean ragged = rows.stream().anyMatch(row -> row.size() != width);
        return new FoundMatrix(
                name, rows.size() + " × " + width, ragged || isSquare() ? rows.size() : 0, this::entries);
    }

    public Entries entries() {
        Entries.checkSquare(rows);
        return Entries.parse(
                rows.size(), (r, c) -> rewrite.apply(rows.get(flipped ? c : r).get(flipped ? r : c)));
    }
}
