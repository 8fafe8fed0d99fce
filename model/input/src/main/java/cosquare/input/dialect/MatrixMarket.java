package cosquare.input.dialect;

import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Limits;
import cosquare.input.table.CellTable;
import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The Matrix Market exchange format of NIST, in all its fields and symmetries. */
final class MatrixMarket {
    private static final Pattern BANNER = Pattern.compile("(?i)\\s*+%%?MatrixMarket\\b");
    private static final Pattern HEADER = Pattern.compile(
            "%%?matrixmarket\\s++matrix\\s++(coordinate|array)\\s++"
                    + "(real|double|integer|unsigned-integer|complex|pattern)\\s++(general|symmetric|skew-symmetric|hermitian)\\b");
    /** A number as C or Fortran prints it. */
    private static final Pattern VALUE =
            Pattern.compile("(?i)[+-]?(?:" + CellTable.NUMBER + "|inf|infinity|nan|\\d++\\.\\d*+d[+-]?\\d++)");

    private static final Pattern SPACES = Pattern.compile("\\s++");

    private final Iterator<String> lines;
    private final Notes notes;
    private int lineNumber;
    private String symmetry = "";
    private int parts;

    private MatrixMarket(String text, Notes notes) {
        this.lines = text.lines().iterator();
        this.notes = notes;
    }

    static List<FoundMatrix> find(SourceText text, Notes notes) {
        if (!BANNER.matcher(text.whole()).lookingAt()) {
            return List.of();
        }
        return List.of(new FoundMatrix("", "Matrix Market", 0, () -> new MatrixMarket(text.whole(), notes).read()));
    }

    private Entries read() {
        String banner = "";
        while (banner.isEmpty()) {
            banner = lines.next().strip();
            lineNumber++;
        }
        Matcher header = HEADER.matcher(banner.toLowerCase(Locale.ROOT));
        if (!header.lookingAt()) {
            throw fault("the header must be like “%%MatrixMarket matrix coordinate real general”");
        }
        boolean sparse = header.group(1).equals("coordinate");
        parts = header.group(2).equals("complex") ? 2 : header.group(2).equals("pattern") && sparse ? 0 : 1;
        symmetry = header.group(3);
        String[] size = next(sparse ? 3 : 2, 0, 0);
        Entries.checkSquare(integer(size[0]), integer(size[1]));
        int n = (int) integer(size[0]);
        @Nullable String[] cells = new String[n * n];
        if (sparse) {
            readCoordinates(cells, n, integer(size[2]));
        } else {
            readColumns(cells, n);
        }
        if (nextFields() != null) {
            throw fault("there are more entries than the file declares");
        }
        return Entries.parse(n, (r, c) -> entry(cells[r * n + c], cells[c * n + r], r, c));
    }

    private void readCoordinates(@Nullable String[] cells, int n, long count) {
        for (long k = 0; k < count; k++) {
            String[] fields = next(2 + parts, k, count);
            long r = integer(fields[0]) - 1;
            long c = integer(fields[1]) - 1;
            if (Math.min(r, c) < 0 || Math.max(r, c) >= n) {
                throw fault("row " + (r + 1) + ", column " + (c + 1) + " is outside the " + n + " × " + n + " matrix");
            }
            int at = (int) (r * n + c);
            String earlier = cells[at];
            if (earlier != null) {
                notes.add("Added up the entries that are given more than once.");
                if (earlier.length() > Limits.LENGTH) {
                    throw fault("this entry is given too many times");
                }
            }
            cells[at] = earlier == null ? value(fields) : earlier + "+" + value(fields);
        }
    }

    private void readColumns(@Nullable String[] cells, int n) {
        boolean general = symmetry.equals("general");
        int below = symmetry.equals("skew-symmetric") ? 1 : 0;
        long count = general ? (long) n * n : (long) n * (n + 1 - 2 * below) / 2;
        long read = 0;
        for (int c = 0; c < n; c++) {
            for (int r = general ? 0 : c + below; r < n; r++) {
                cells[r * n + c] = value(next(parts, read++, count));
            }
        }
    }

    /** An entry and its mirror image may both be given, if they agree. */
    private String entry(@Nullable String own, @Nullable String opposite, int r, int c) {
        if (symmetry.equals("general") || opposite == null) {
            return own == null ? "0" : own;
        }
        String mirrored = mirrored(opposite);
        if (own == null || own.equals(mirrored)) {
            return mirrored;
        }
        Entry difference = Entry.of(own + "-(" + mirrored + ")");
        if (difference.problem().isEmpty() && !difference.value(0).isZero()) {
            throw new Refusal(new Entries.BadEntry(
                            r,
                            c,
                            Entry.abridged(own) + " does not fit a " + symmetry + " matrix, which the header declares")
                    .message());
        }
        return own;
    }

    /** Changes the signs of the terms, and leaves their digits as they are. */
    private String mirrored(String value) {
        if (symmetry.equals("symmetric")) {
            return value;
        }
        StringBuilder text = new StringBuilder();
        for (String term : value.replace("+-", "-").split("(?<![eEdD])(?=[+-])", -1)) {
            boolean flips = symmetry.equals("skew-symmetric") || term.endsWith("i");
            boolean negative = term.startsWith("-") != flips;
            String digits = term.replaceFirst("^[+-]", "");
            if (!digits.isEmpty()) {
                text.append(negative ? "-" : text.isEmpty() ? "" : "+").append(digits);
            }
        }
        return text.toString();
    }

    private String value(String[] fields) {
        for (int k = fields.length - parts; k < fields.length; k++) {
            if (!VALUE.matcher(fields[k]).matches()) {
                throw fault("“" + Entry.abridged(fields[k]) + "” is not a number");
            }
        }
        String last = fields[fields.length - 1];
        return parts == 0 ? "1" : parts == 1 ? last : CellTable.complex(fields[fields.length - 2], last);
    }

    private long integer(String field) {
        if (field.length() > 18 || !field.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw fault(
                    "“" + Entry.abridged(field) + "” is " + (field.length() > 18 ? "too large" : "not a whole number"));
        }
        return Long.parseLong(field);
    }

    private String[] next(int count, long read, long declared) {
        String[] fields = nextFields();
        if (fields == null) {
            throw new Refusal("The file is cut short: it ends "
                    + (declared == 0
                            ? "before the size of the matrix."
                            : "after " + read + " of its " + declared + " entries."));
        }
        if (fields.length != count) {
            throw fault("expected " + count + (count == 1 ? " number" : " numbers") + ", but there are "
                    + (fields.length > count ? "more" : "fewer"));
        }
        return fields;
    }

    private String @Nullable [] nextFields() {
        while (lines.hasNext()) {
            Cancel.check();
            String line = lines.next().strip();
            lineNumber++;
            if (!line.isEmpty() && !line.startsWith("%")) {
                return SPACES.split(line, 5);
            }
        }
        return null;
    }

    private Refusal fault(String reason) {
        return new Refusal("Line " + lineNumber + " of the Matrix Market file: " + reason + ".");
    }
}
