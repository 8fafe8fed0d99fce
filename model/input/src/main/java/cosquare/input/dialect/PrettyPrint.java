package cosquare.input.dialect;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Limits;
import cosquare.input.entry.Syntax;
import cosquare.input.grammar.Remarks;
import cosquare.input.table.CellTable;
import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Two-dimensional output of SymPy, Maple and Maxima: blank lines between rows, stacked fractions, raised exponents. */
final class PrettyPrint {
    private static final int WIDEST = 2000;
    private static final int TALLEST_ROW = 12;
    /** A line between brackets, perhaps after a name. */
    private static final Pattern FRAMED = Pattern.compile("(\\s*+(?:\\w++\\s*+:?=\\s*+)?)[\\[⎡⎢⎣│](.*)[\\]⎤⎥⎦│]");
    /** Such a line with nothing in it. */
    private static final Pattern SPACER = Pattern.compile("\\s*+(?:\\w++\\s*+:?=\\s*+)?[\\[⎢│] ++[\\]⎥│]");

    /** The lines of one row of the matrix. */
    private final List<String> lines;

    private PrettyPrint(List<String> lines) {
        this.lines = lines;
    }

    static List<FoundMatrix> find(SourceText text, Notes notes) {
        if (text.lines().stream()
                .noneMatch(
                        line -> line.length() < WIDEST && SPACER.matcher(line).matches())) {
            return List.of();
        }
        List<List<String>> bands = new ArrayList<>(List.of(new ArrayList<>()));
        for (String line : text.lines()) {
            Matcher framed = FRAMED.matcher(line);
            if (!framed.matches()) {
                if (line.matches(".*[\\[\\]⎡-⎦].*")) {
                    throw new Refusal(
                            "The pretty-printed matrix is wrapped, or part of a formula. Print it on its own, or in one line.");
                }
                Remarks.skipLine(line, notes);
            } else if (framed.group(2).isBlank()) {
                bands.add(new ArrayList<>());
            } else {
                bands.get(bands.size() - 1).add(framed.group(2));
            }
        }
        bands.removeIf(List::isEmpty);
        Limits.checkOrder(bands.size());
        if (bands.stream()
                .anyMatch(
                        band -> band.size() > TALLEST_ROW || band.stream().anyMatch(line -> line.length() > WIDEST))) {
            throw new Refusal("The pretty-printed matrix is too large to read. Print it in one line.");
        }
        List<List<String>> rows =
                bands.stream().map(band -> new PrettyPrint(band).cells()).toList();
        return List.of(new CellTable(rows).candidate(""));
    }

    /** Two blank columns part the cells. */
    private List<String> cells() {
        List<String> cells = new ArrayList<>();
        int width = lines.stream().mapToInt(String::length).max().orElse(0);
        for (int x = 0; x < width; x++) {
            int left = x;
            while (!isBlank(x, 0, lines.size()) || (x > left && !isBlank(x + 1, 0, lines.size()))) {
                x++;
            }
            if (x > left) {
                String cell = linear(left, x, 0, lines.size());
                cells.add(Entry.of(cell).expression().map(Syntax.PLAIN::print).orElse(cell));
            }
        }
        return cells;
    }

    private char at(int x, int y) {
        return y >= 0 && y < lines.size() && x < lines.get(y).length()
                ? lines.get(y).charAt(x)
                : ' ';
    }

    private boolean isBlank(int x, int top, int bottom) {
        return IntStream.range(top, bottom).allMatch(y -> at(x, y) == ' ');
    }

    /** The end of the fraction bar that starts here, or x if there is none. A minus has nothing above or below. */
    private int barEnd(int x, int y, int top, int bottom) {
        int end = x;
        while (at(end, y) == '─' || at(end, y) == '-') {
            end++;
        }
        boolean above = IntStream.range(x, end).anyMatch(k -> !isBlank(k, top, y));
        boolean below = IntStream.range(x, end).anyMatch(k -> !isBlank(k, y + 1, bottom));
        return above && below ? end : x;
    }

    /** Whether a tall round bracket has its top here. */
    private boolean isBrim(int x, int y, String brims) {
        return brims.indexOf(at(x, y)) >= 0 && "⎜⎟⎝⎠|".indexOf(at(x, y + 1)) >= 0;
    }

    /** The box as one line. Its first column shows the base line: the longest bar, or else the lowest character. */
    private String linear(int left, int right, int top, int bottom) {
        int start = IntStream.range(left, right)
                .filter(x -> !isBlank(x, top, bottom))
                .filter(x -> IntStream.range(top, bottom).noneMatch(y -> isBrim(x, y, "⎛/")))
                .findFirst()
                .orElse(right);
        int base = top;
        int longest = start;
        for (int y = top; y < bottom; y++) {
            int end = barEnd(start, y, top, bottom);
            if (at(start, y) != ' ' && end >= longest) {
                base = y;
                longest = end;
            }
        }
        StringBuilder text = new StringBuilder();
        for (int x = left; x < right; ) {
            x = appendNext(text, x, right, top, base, bottom);
        }
        return text.toString().strip();
    }

    private int appendNext(StringBuilder text, int x, int right, int top, int base, int bottom) {
        OptionalInt close = IntStream.range(top, bottom)
                .filter(y -> isBrim(x, y, "⎛/"))
                .limit(1)
                .flatMap(brim -> IntStream.range(x, right).filter(k -> isBrim(k, brim, "⎞\\")))
                .findFirst();
        if (close.isPresent()) {
            text.append("(" + linear(x + 1, close.getAsInt(), top, bottom) + ")");
            return close.getAsInt() + 1;
        }
        int end = barEnd(x, base, top, bottom);
        if (end > x) {
            text.append("((" + linear(x, end, top, base) + ")/(" + linear(x, end, base + 1, bottom) + "))");
            return end;
        }
        if ((at(x, base) == '\\' || at(x, base) == '╲') && at(x + 2, base - 1) == '_') {
            end = x + 2;
            while (at(end, base - 1) == '_') {
                end++;
            }
            String index = ("" + at(x, base - 1) + at(x + 1, base - 1)).strip();
            String radicand = linear(x + 2, end, base, base + 1);
            text.append(index.isEmpty() ? "sqrt(" + radicand + ")" : "root(" + radicand + "," + index + ")");
            return end;
        }
        if (at(x, base) == ' ' && !isBlank(x, top, base)) {
            while (end < right && at(end, base) == ' ' && isBlank(end, base + 1, bottom)) {
                end++;
            }
            if (end > x) {
                text.append("^(" + linear(x, end, top, base) + ")");
                return end;
            }
        }
        if (!isBlank(x, top, base) || !isBlank(x, base + 1, bottom)) {
            throw new Refusal("An entry of the pretty-printed matrix cannot be read. Print the matrix in one line.");
        }
        text.append(at(x, base));
        return x + 1;
    }
}
