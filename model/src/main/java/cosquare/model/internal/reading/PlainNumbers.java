package cosquare.model.internal.reading;

import cosquare.model.internal.entry.DecimalScanner;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.entry.Limits;
import cosquare.model.internal.work.Cancel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A large square of plain numbers and nothing else, read in one pass: rows on lines, or lists in a list. Any other text
 * is left to the dialects, which would give the same matrix for this.
 */
final class PlainNumbers {
    /** The smallest text that holds an order above {@link Entries#LARGEST_AS_TYPED}. */
    private static final int SHORTEST = 2 * Entries.LARGEST_AS_TYPED * Entries.LARGEST_AS_TYPED;

    private static final Pattern ARRAY = Pattern.compile("(?:np\\.)?array\\((?=\\[)");

    private final DecimalScanner scanner;
    private final List<List<Entry>> rows = new ArrayList<>();
    /** A comma, a semicolon or a space. One table has one separator, so that 1,5 2,5 is not taken for four numbers. */
    private char separator;

    private boolean mixed;

    private PlainNumbers(String text) {
        this.scanner = DecimalScanner.of(text);
    }

    static Optional<Entries> read(String text) {
        if (text.length() < SHORTEST) {
            return Optional.empty();
        }
        Matcher array = ARRAY.matcher(text);
        boolean called = array.lookingAt();
        return new PlainNumbers(called ? text.substring(array.end()) : text).square(called);
    }

    private Optional<Entries> square(boolean called) {
        skipSpace();
        boolean nested = scanner.accept('[');
        if (!(nested ? lists() : lines()) || (called && !scanner.accept(')'))) {
            return Optional.empty();
        }
        skipSpace();
        int n = rows.size();
        boolean square = scanner.isAtEnd() && n > Entries.LARGEST_AS_TYPED && rows.get(0).size() == n;
        return square ? Optional.of(Entries.of(n, (r, c) -> rows.get(r).get(c))) : Optional.empty();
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
        while (true) {
            skipSpace();
            if (!scanner.accept('[') || !row(true) || !scanner.accept(']')) {
                return false;
            }
            boolean parted = scanner.accept(',');
            skipSpace();
            if (scanner.accept(']')) {
                return separator != ';';
            } else if (parted != (separator == ',')) {
                return false;
            }
        }
    }

    /** Reads a row as wide as those before. In a list, it may be wrapped over several lines. */
    private boolean row(boolean wrapped) {
        Cancel.check();
        List<Entry> row = new ArrayList<>(rows.isEmpty() ? Entries.LARGEST_AS_TYPED : rows.get(0).size());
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
        char found = scanner.accept(',') ? ',' : scanner.accept(';') ? ';' : ' ';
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
