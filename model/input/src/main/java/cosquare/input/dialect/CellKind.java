package cosquare.input.dialect;

import cosquare.input.entry.Entry;
import cosquare.input.entry.Expression;
import java.util.regex.Pattern;

/** What a cell looks like, for telling data from titles and labels. A mistyped number still looks like a number. */
enum CellKind {
    NUMBER,
    WORD,
    /** A single letter may be a label or an entry. */
    LETTER,
    OTHER;

    /** [1,] or [,1]. */
    private static final Pattern R_LABEL = Pattern.compile("\\[(?:\\d++,|,\\d++)\\]");
    /** 2024-03-01, 1.3.2024, 1/3/2024 or 14:22. */
    private static final Pattern DATE =
            Pattern.compile("(?:\\d{4}-\\d\\d-\\d\\d|\\d\\d?([./])\\d\\d?\\1\\d{4}|\\d\\d?:\\d\\d)\\b");
    /** The start of a number. */
    private static final Pattern NUMERIC = Pattern.compile("[-+(\\s]*+[.,]?\\d");

    private static final Pattern LONG_WORD = Pattern.compile("\\p{L}{3}");
    /** What programs print in place of a number. */
    private static final Pattern PLACEHOLDER =
            Pattern.compile("(?i)[-+]?(?:nan|inf|infinity|n/?a|none|null|missing)|#[^ ]++|[.⋅*?]");

    static CellKind of(String text) {
        if (isRLabel(text) || DATE.matcher(text).lookingAt()) {
            return WORD;
        }
        boolean numeric =
                NUMERIC.matcher(text).lookingAt() && !LONG_WORD.matcher(text).find();
        if (numeric || PLACEHOLDER.matcher(text).matches()) {
            return NUMBER;
        }
        if (text.length() == 1 && Character.isLetter(text.charAt(0)) && text.charAt(0) != 'π') {
            return LETTER;
        }
        Entry entry = Entry.of(text);
        if (entry.expression().isEmpty()) {
            return text.chars().anyMatch(Character::isLetter) ? WORD : OTHER;
        }
        if (entry.expression().get() instanceof Expression.Parameter) {
            return text.matches("\\p{L}++\\d++") ? WORD : LETTER;
        }
        return !entry.parameters().isEmpty() && text.matches("[\\p{L} ]++\\d*+|\\(\\p{L}\\)") ? WORD : NUMBER;
    }

    static boolean isRLabel(String text) {
        return R_LABEL.matcher(text).matches();
    }
}
