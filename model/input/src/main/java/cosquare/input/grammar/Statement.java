package cosquare.input.grammar;

import cosquare.input.entry.Brackets;
import cosquare.input.entry.Limits;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One statement, cut at its signs of equality: labels and names, then the formula. */
public record Statement(String text, List<String> sides) {
    private static final int LONGEST_PROSE = 400;
    /** Any words, the name, and its sizes or arguments. */
    private static final Pattern TARGET = Pattern.compile("(?s)(.*?(?:\\s|^))[\"']?((?:\\w++\\.)*+" + Scope.NAME
            + ")[\"']?((?:\\s*+\\[\\w*+\\])*+|\\([\\p{L}\\\\, ]++\\))");
    /** Words before a formula, and perhaps a capital letter that names the matrix. The group is the last word. */
    private static final Pattern LEADING_WORDS = Pattern.compile(
            "[\\p{L}\\d\\s,.'()-]*\\b(\\p{L}{2,}+)[,.)]?\\s++(?:\\p{Lu}\\s++(?=[\\[{\\uE000-\\uE3FF]))?(?![\\d(])");
    /** A capital letter other than E, I and J, before a bracket. */
    private static final Pattern LEADING_NAME = Pattern.compile("[A-DF-HK-Z]\\s++(?=[\\[{])");
    /** Words or the number of an equation after a matrix. The group is the first word. */
    private static final Pattern TRAILING_WORDS = Pattern.compile(
            "(?<=[\\]})'\\uE000-\\uE3FF])(?:(?!\\.\\S)[\\s,.;]++\\(?(\\p{L}{2,}+)[^(\\[\\]{}\\uE000-\\uE3FF]*+|\\s++\\(\\d++\\)[\\s.]*+)$");

    public static Statement of(String text) {
        List<String> sides = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            depth = Math.max(0, depth + Brackets.step(c));
            int length = depth > 0
                    ? 0
                    : text.startsWith(":=", k) || text.startsWith("<-", k) || text.startsWith("==", k)
                            ? 2
                            : c == '=' || c == '≈' || c == ':' ? 1 : 0;
            if (text.startsWith("::", k)) {
                k++;
            } else if (length > 0) {
                sides.add(text.substring(start, k).strip());
                Limits.checkOrder(sides.size());
                start = k + length;
                k += length - 1;
            }
        }
        sides.add(text.substring(start).strip());
        return new Statement(text, sides);
    }

    /** The name that a side ends with, as in "Let A", "double a[2][2]" or "A(t)"; empty if it has none. */
    static String target(String side) {
        Matcher target = TARGET.matcher(side);
        return side.length() < LONGEST_PROSE
                        && target.matches()
                        && !target.group(1).matches("(?s).*[-+*/^]\\s*")
                ? target.group(2)
                : "";
    }

    /** The side without the words around its formula, which are noted or refused. */
    static String formula(String side, Scope scope, Notes notes) {
        String text = side;
        Matcher before = LEADING_WORDS.matcher(text).region(0, Math.min(text.length(), LONGEST_PROSE));
        Matcher name = LEADING_NAME.matcher(text);
        if (before.lookingAt() && isProse(before.group(1), scope) && Brackets.balance(before.group()) == 0) {
            Remarks.skipWords(before.group(), notes);
            text = text.substring(before.end());
        } else if (name.lookingAt()
                && !scope.isTypeset()
                && !scope.defines(name.group().strip())) {
            notes.skipped("the name", name.group());
            text = text.substring(name.end());
        }
        Matcher after = TRAILING_WORDS.matcher(text).region(Math.max(0, text.length() - LONGEST_PROSE), text.length());
        if (after.find()
                && Brackets.balance(after.group()) == 0
                && (after.group(1) == null || isProse(after.group(1), scope))) {
            Remarks.skipWords(after.group(), notes);
            text = text.substring(0, after.start());
        }
        int end = text.length();
        while (end > 0 && " \t\n.,;$".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return text.substring(0, end);
    }

    private static boolean isProse(String word, Scope scope) {
        return Remarks.isWord(word)
                && MatrixFunction.named(word).isEmpty()
                && !scope.defines(word)
                && !word.matches("\\p{Lu}++")
                && (word.equalsIgnoreCase("matrix") || !Builders.knows(word));
    }
}
