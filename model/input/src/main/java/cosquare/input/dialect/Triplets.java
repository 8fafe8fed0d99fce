package cosquare.input.dialect;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Brackets;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.grammar.Remarks;
import cosquare.input.table.CellTable;
import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Entries with their places: Maple's {(1, 2) = 5}, and sparse matrices as MATLAB, Octave and SciPy print them. */
final class Triplets {
    /** A place, and after =, -> or spaces its value. */
    private static final Pattern ITEM = Pattern.compile(
            "\\s*+\\(\\s*+(\\d{1,9})\\s*+,\\s*+(\\d{1,9})\\s*+\\)(?:\\s*+(?:=|->)|\\s++(?!\\([^()]*,))\\s*+(.+)",
            Pattern.DOTALL);
    /** Matrix(2, 2, {, before the first place. */
    private static final Pattern MAPLE =
            Pattern.compile("Matrix\\(\\s*+(\\d{1,9})\\s*+,\\s*+(\\d{1,9})\\s*+,\\s*+\\{(?=\\s*+[(}])");
    /** The size in a header: rows = 2, cols = 2, or shape (2, 2), or 2×2. */
    private static final Pattern SIZE = Pattern.compile(
            "(?:rows = |shape \\(|\\b)(\\d{1,9})(?:, cols = |(?<=shape \\(\\d{1,9}), |[×x])(\\d{1,9})\\b");

    private Triplets() {}

    static List<FoundMatrix> find(SourceText text, Notes notes) {
        String head = text.whole().substring(0, Math.min(text.whole().length(), 500));
        Matcher maple = MAPLE.matcher(head);
        if (maple.find()) {
            return List.of(maple(text.whole(), maple, notes));
        }
        List<String> lines = text.lines();
        if (lines.isEmpty() || !ITEM.matcher(lines.get(lines.size() - 1)).matches()) {
            return List.of();
        }
        List<String> items = new ArrayList<>();
        for (String line : lines) {
            if (items.isEmpty() && !line.strip().startsWith("(")) {
                if (line.contains("*")) {
                    throw new Refusal("A sparse printout with a common factor cannot be read. Print full(A).");
                }
                Remarks.skipLine(line, notes);
            } else {
                items.add(line);
            }
        }
        // Only SciPy parts a place from its value with a tab, and it counts from 0.
        int base = items.get(0).contains(")\t") ? 0 : 1;
        Map<List<Long>, String> cells = cells(items, base);
        Matcher size = SIZE.matcher(head);
        if (size.find()) {
            return List.of(candidate(cells, Long.parseLong(size.group(1)), Long.parseLong(size.group(2))));
        }
        long order = 1
                + cells.keySet().stream()
                        .flatMap(List::stream)
                        .max(Long::compare)
                        .orElse(0L);
        notes.add("Read a sparse printout counting from " + base + ", and took its order to be " + order
                + ", the largest that it shows.");
        return List.of(candidate(cells, order, order));
    }

    /** From items such as (1, 2) = 5, counted from 1. */
    static Entries entries(List<String> items, int order) {
        return candidate(cells(items, 1), order, order).load().get();
    }

    private static Refusal brokenMaple() {
        return new Refusal("Maple's Matrix(...) must be whole, and stand alone.");
    }

    private static FoundMatrix maple(String code, Matcher start, Notes notes) {
        int close = Brackets.partner(code, start.end() - 1).orElseThrow(Triplets::brokenMaple);
        String before = code.substring(0, start.start());
        String options = code.substring(close + 1);
        if (!before.matches("(?s)(?:.*[=>])?\\s*+") || !options.matches("[^(){}]*+\\)[\\s;:]*+")) {
            throw brokenMaple();
        }
        if (options.matches("(?s).*(?:shape\\s*+=\\s*+\\[?\\s*+[a-z]|fill).*")) {
            throw new Refusal("Maple's shape and fill options are not applied. Give every entry.");
        }
        if (!before.isBlank()) {
            Remarks.skipSetting("the words", before, notes);
        }
        List<String> items = Brackets.split(code.substring(start.end(), close), ",").stream()
                .filter(item -> !item.isBlank())
                .toList();
        return candidate(cells(items, 1), Long.parseLong(start.group(1)), Long.parseLong(start.group(2)));
    }

    private static Map<List<Long>, String> cells(List<String> items, int base) {
        Map<List<Long>, String> cells = new HashMap<>();
        for (String item : items) {
            Matcher parts = ITEM.matcher(item);
            if (!parts.matches()) {
                throw new Refusal("“" + Entry.abridged(item) + "” is not a place and a value, as in (1, 2) = 5.");
            }
            cells.merge(
                    List.of(Long.parseLong(parts.group(1)) - base, Long.parseLong(parts.group(2)) - base),
                    CellTable.unpaired(parts.group(3).strip()),
                    (first, second) -> {
                        throw new Refusal("The place in “" + Entry.abridged(item) + "” is given twice.");
                    });
        }
        return cells;
    }

    private static FoundMatrix candidate(Map<List<Long>, String> cells, long rows, long columns) {
        return FoundMatrix.array("", new long[] {rows, columns}, () -> {
            if (cells.keySet().stream().flatMap(List::stream).anyMatch(index -> index < 0 || index >= rows)) {
                throw new Refusal("An entry lies outside the " + rows + " × " + columns + " matrix.");
            }
            return Entries.parse((int) rows, (r, c) -> cells.getOrDefault(List.of((long) r, (long) c), "0"));
        });
    }
}
