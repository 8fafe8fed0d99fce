package cosquare.input.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Finds one's way among round, square and curly brackets. Their kinds are not told apart: the parser does that. */
public final class Brackets {
    private Brackets() {}

    /** 1 for an opening bracket, −1 for a closing one, and otherwise 0. */
    public static int step(char c) {
        return c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
    }

    /** How many more brackets the text opens than it closes. */
    public static int balance(String text) {
        int depth = 0;
        for (int k = 0; k < text.length(); k++) {
            depth += step(text.charAt(k));
        }
        return depth;
    }

    /** The index of the bracket that closes the one at {@code open}; empty if none opens there, or it is never closed. */
    public static OptionalInt partner(String text, int open) {
        if (open >= text.length() || step(text.charAt(open)) <= 0) {
            return OptionalInt.empty();
        }
        int depth = 0;
        for (int k = open; k < text.length(); k++) {
            depth += step(text.charAt(k));
            if (depth == 0) {
                return OptionalInt.of(k);
            }
        }
        return OptionalInt.empty();
    }

    /** Whether the text starts with a bracket, and ends with the one that closes it. */
    public static boolean enclose(String text) {
        return partner(text, 0).equals(OptionalInt.of(text.length() - 1));
    }

    /** The parts between those separators that stand outside all brackets. More than a matrix can use are refused. */
    public static List<String> split(String text, String separators) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int k = 0; k < text.length(); k++) {
            depth = Math.max(0, depth + step(text.charAt(k)));
            if (depth == 0 && separators.indexOf(text.charAt(k)) >= 0) {
                parts.add(text.substring(start, k));
                start = k + 1;
                Limits.checkOrder(parts.size() / (Limits.ORDER + 1));
            }
        }
        parts.add(text.substring(start));
        return parts;
    }
}
