package cosquare.input.dialect;

import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.table.FoundMatrix;
import java.util.List;
import java.util.Optional;

/**
 * A text of n lines of n numbers between spaces, and nothing else. The dialects would give the same matrix, but only
 * after trying their patterns on it, which costs more than a small matrix's form.
 */
final class BareSquare {
    private BareSquare() {}

    static Optional<FoundMatrix> find(String text) {
        List<String> lines = text.lines().limit(Entries.LARGEST_AS_TYPED + 1).toList();
        int n = lines.size();
        if (n < 2 || n > Entries.LARGEST_AS_TYPED || !lines.stream().allMatch(Entry::isArithmetic)) {
            return Optional.empty();
        }
        List<List<String>> rows =
                lines.stream().map(line -> List.of(line.split(" ", n + 1))).toList();
        if (!rows.stream().allMatch(row -> row.size() == n && isData(row))) {
            return Optional.empty();
        }
        Entries entries = Entries.of(rows);
        return entries.problems().isEmpty()
                ? Optional.of(FoundMatrix.array("", new long[] {n, n}, () -> entries))
                : Optional.empty();
    }

    /** A date or a letter may be a label, so it is left to the dialects. */
    private static boolean isData(List<String> row) {
        return row.stream().allMatch(cell -> CellKind.of(cell) == CellKind.NUMBER);
    }
}
