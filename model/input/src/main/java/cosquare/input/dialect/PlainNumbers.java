package cosquare.input.dialect;

import cosquare.algebra.work.Cancel;
import cosquare.input.entry.DecimalScanner;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Limits;
import cosquare.input.grammar.Remarks;
import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A large square of plain numbers and nothing else, read in one pass: rows on lines, rows in brackets, or lists in a list. Any other text
 * is left to the dialects, which would give the same matrix for this.
 */
final class PlainNumbers {
    /** The smallest text that holds an order above {@link Entries#LARGEST_AS_TYPED}. */
    private static final int SHORTEST = 2 * Entries.LARGEST_AS_TYPED * Entries.LARGEST_AS_TYPED;

    /** Comments, as savetxt writes them but not Octave's save, then perhaps a name and NumPy's array. */
    private static final Pattern START = Pattern.compile(
            "((?:#(?! name:) [^\\r\\n]{0,1000}+\\r?\\n){0,20}+)\\s*+(?:([A-Za-z]\\w*+) = (?=\\[|(?:np\\.)?array))?((?:np\\.)?array\\((?=\\[\\s*+\\[))?");

    private final DecimalScanner scanner;
    private final List<List<Entry>> rows = new ArrayList<>();
    /** A comma, a semicolon or a space. One table has one separator, so that 1,5 2,5 is not taken for four numbers. */
    private char separator;

    private boolean mixed;
    private boolean semicolons = true;

    private PlainNumbers(String text) {
        this.scanner = DecimalScanner.of(text);
    }

    static Optional<FoundMatrix> find(String text, Notes notes) {
        Matcher start = START.matcher(text);
        if (text.length() < SHORTEST || !start.lookingAt()) {
            return Optional.empty();
        }
        PlainNumbers numbers = new PlainNumbers(text.substring(start.end()));
        if (!numbers.readsSquare(start.group(3) != null)) {
            return Optional.empty();
        }
        start.group(1).lines().forEach(comment -> Remarks.skipComment(comment, notes));
        int n = numbers.rows.size();
        String name = start.group(2) == null ? "" : start.group(2);
        return Optional.of(FoundMatrix.array(
                name,
                new long[] {n, n},
                () -> Entries.of(n, (r, c) -> numbers.rows.get(r).get(c))));
    }

    private boolean readsSquare(boolean called) {
        boolean bracketed = scanner.accept('[');
        skipSpace();
        boolean read = !bracketed ? lines() : scanner.seesNumber() ? stacked() : lists();
        if (!read || (called && !scanner.accept(')'))) {
            return false;
        }
        scanner.accept(';');
        skipSpace();
        return scanner.isAtEnd()
                && rows.size() > Entries.LARGEST_AS_TYPED
                && rows.get(0).size() == rows.size();
    }

    /** In MATLAB's brackets, a semicolon ends a row. */
    private boolean stacked() {
        semicolons = false;
        while (row(false)) {
            boolean ended = scanner.accept(';');
            ended |= skipSpace();
            if (scanner.accept(']')) {
                return true;
            } else if (!ended) {
                return false;
            }
        }
        return false;
    }

    private boolean lines() {
        while (!scanner.isAtEnd()) {
            if (!row(false) || !(scanner.accept('\n') || scanner.accept('\r') || scanner.isAtEnd())) {
                return false;
            }
            skipSpace();
        }
        return true;
    }

    private boolean lists() {
        semicolons = false;
        while (true) {
            skipSpace();
            if (!scanner.accept('[') || !row(true) || !scanner.accept(']')) {
                return false;
            }
            boolean parted = scanner.accept(',');
            skipSpace();
            if (scanner.accept(']')) {
                return true;
            } else if (parted != (separator == ',')) {
                return false;
            }
        }
    }

    /** Reads a row as wide as those before. In a list, it may be wrapped over several lines. */
    private boolean row(boolean wrapped) {
        Cancel.check();
        List<Entry> row = new ArrayList<>(
                rows.isEmpty() ? Entries.LARGEST_AS_TYPED : rows.get(0).size());
        skipGap(wrapped);
        do {
            Entry entry = scanner.next();
            if (entry == null || row.size() > 2 * Limits.ORDER) {
                return false;
            }
            row.add(entry);
        } while (separated(wrapped));
        rows.add(row);
        // Labels add a row or a column, but would not look like this in both directions.
        Limits.checkOrder(Math.min(rows.size(), row.size()));
        return row.size() == rows.get(0).size() && rows.size() <= row.size() && !mixed;
    }

    /** Moves past the gap after a number, and tells whether another number must follow. */
    private boolean separated(boolean wrapped) {
        boolean spaced = skipGap(wrapped);
        char found = scanner.accept(',') ? ',' : semicolons && scanner.accept(';') ? ';' : ' ';
        if (found != ' ') {
            skipGap(wrapped);
        } else if (!spaced || !scanner.seesNumber()) {
            return false;
        }
        mixed |= separator != 0 && separator != found;
        separator = found;
        return true;
    }

    private boolean skipGap(boolean wrapped) {
        return wrapped ? skipSpace() : scanner.skipBlanks();
    }

    private boolean skipSpace() {
        boolean skipped = false;
        while (scanner.skipBlanks() || scanner.accept('\n') || scanner.accept('\r')) {
            skipped = true;
        }
        return skipped;
    }
}
