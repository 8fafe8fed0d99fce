package cosquare.input.entry;

import org.jspecify.annotations.Nullable;

/**
 * Reads numbers as programs print them, a or a ± bi, straight into doubles. It takes only those that lose nothing so:
 * up to 15 digits, or with a point and up to 19 significant digits. It is not for several threads.
 */
public final class DecimalScanner {
    private static final int WHOLE_DIGITS = 15;
    private static final int SIGNIFICANT_DIGITS = 19;
    private static final int LARGEST_EXPONENT = 299;
    private static final int LEADING_ZEROS = 9;

    /** The text, and a zero that marks its end. */
    private final char[] text;

    private int at;
    /** The number that was read last. */
    private double value;

    private DecimalScanner(char[] text) {
        this.text = text;
    }

    public static DecimalScanner of(String text) {
        char[] chars = new char[text.length() + 1];
        text.getChars(0, text.length(), chars, 0);
        return new DecimalScanner(chars);
    }

    /** The entry, if the whole text is one such number. */
    static @Nullable Entry whole(String text) {
        DecimalScanner scanner = of(text.strip());
        Entry entry = scanner.next();
        return scanner.isAtEnd() ? entry : null;
    }

    public boolean isAtEnd() {
        return at == text.length - 1;
    }

    /** Whether a number may start here. */
    public boolean seesNumber() {
        char c = text[at];
        return (c >= '0' && c <= '9') || c == '-' || c == '+' || c == '.' || c == '(';
    }

    /** Moves past this character if it is next. */
    public boolean accept(char c) {
        boolean found = text[at] == c;
        at += found ? 1 : 0;
        return found;
    }

    /** Moves past spaces and tabs, and tells whether there were any. */
    public boolean skipBlanks() {
        int start = at;
        while (text[at] == ' ' || text[at] == '\t') {
            at++;
        }
        return at > start;
    }

    /** The number that starts here, perhaps in brackets as Python prints a complex one. After null the place is lost. */
    public @Nullable Entry next() {
        boolean bracketed = accept('(');
        if (!signed()) {
            return null;
        }
        double first = value;
        if (unit()) {
            return bracketed && !accept(')') ? null : Numeric.of(0, first, false);
        }
        int end = at;
        // As in MATLAB, "1 - 2i" is one number and "1 -2i" two.
        boolean spaced = skipBlanks();
        boolean negative = accept('-');
        if ((negative || accept('+')) && (skipBlanks() || !spaced)) {
            boolean complete = unsigned() && unit() && (!bracketed || accept(')'));
            return complete ? Numeric.of(first, negative ? -value : value, false) : null;
        }
        at = end;
        return bracketed ? null : Numeric.of(first, 0, false);
    }

    private boolean unit() {
        if (accept('i')) {
            accept('m');
            return true;
        }
        return accept('j');
    }

    private boolean signed() {
        boolean negative = accept('-');
        if (!negative) {
            accept('+');
        }
        boolean read = unsigned();
        value = negative ? -value : value;
        return read;
    }

    private boolean unsigned() {
        char[] chars = text;
        int k = at;
        long digits = 0;
        int count = 0;
        int significant = 0;
        int decimals = 0;
        boolean point = false;
        for (; ; k++) {
            char c = chars[k];
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                count++;
                significant += significant > 0 || c != '0' ? 1 : 0;
                decimals += point ? 1 : 0;
            } else if (c == '.' && !point) {
                point = true;
            } else {
                break;
            }
        }
        at = k;
        if (count == 0
                || significant > (point ? SIGNIFICANT_DIGITS : WHOLE_DIGITS)
                || count > SIGNIFICANT_DIGITS + LEADING_ZEROS) {
            return false;
        }
        int exponent = 0;
        if (accept('e') || accept('E')) {
            boolean negative = accept('-');
            if (!negative) {
                accept('+');
            }
            int start = at;
            while (chars[at] >= '0' && chars[at] <= '9' && exponent <= LARGEST_EXPONENT) {
                exponent = 10 * exponent + (chars[at++] - '0');
            }
            if (at == start || exponent > LARGEST_EXPONENT) {
                return false;
            }
            exponent = negative ? -exponent : exponent;
        }
        value = PowersOfTen.scaled(digits, exponent - decimals);
        return digits == 0 || (value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE);
    }
}
