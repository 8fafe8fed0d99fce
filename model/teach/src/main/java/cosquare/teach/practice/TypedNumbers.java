package cosquare.teach.practice;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Reads the numbers in a typed line. A {@link Refusal} names the character at which the trouble starts. */
record TypedNumbers(String text, int bits) {
    /** Powers of 2. A number beyond this size is no longer for working by hand. */
    private static final int WIDEST = 400;

    /** The characters {@code from} to {@code to − 1}. */
    record Span(int from, int to) {}

    Refusal refusal(int at, String cause) {
        int shown = at;
        while (shown < text.length() && Character.isWhitespace(text.charAt(shown))) {
            shown++;
        }
        return new Refusal("Character " + (shown + 1) + ": " + cause + ".");
    }

    /** Whether it has decimals, which may stand for a number that they only come close to. */
    boolean isRounded() {
        return text.contains(".");
    }

    /** The value of some text that stands at this place. */
    Scalar value(String number, int at) {
        if (number.isBlank()) {
            throw refusal(at, "a number is missing");
        }
        Entry entry = Entry.of(number.strip());
        String quoted = "“" + Entry.abridged(number) + "”";
        if (entry.problem().isPresent() || !entry.parameters().isEmpty()) {
            throw refusal(at, quoted + " is not a number: " + entry.problem().orElse("it has a letter with no value"));
        }
        Scalar value = entry.value(bits);
        if (!value.mayBeZero() && Math.abs(value.log2Abs()) > WIDEST) {
            throw refusal(at, quoted + " is too large or too small to work with by hand");
        }
        return value.mayBeZero() ? Gaussian.ZERO : value;
    }

    /** The numbers from a place on, between commas or semicolons, in one pair of brackets or none. */
    List<Scalar> list(int start) {
        String rest = text.substring(start).stripTrailing();
        int from = start + rest.length() - rest.stripLeading().length();
        int to = start + rest.length();
        IntPredicate comma = at -> text.charAt(at) == ',' || text.charAt(at) == ';';
        List<Span> parts = cut(from, to, comma);
        if (parts.size() == 1 && rest.strip().matches("[(\\[].*[,;].*[)\\]]|\\[.*]")) {
            parts = cut(from + 1, to - 1, comma);
        }
        return parts.stream()
                .map(part -> value(text.substring(part.from, part.to).replaceFirst("^[,;]", ""), part.from))
                .toList();
    }

    /** Cuts before each mark that is outside all brackets. */
    List<Span> cut(int from, int to, IntPredicate mark) {
        List<Span> parts = new ArrayList<>();
        int start = from;
        int depth = 0;
        for (int at = from; at < to; at++) {
            depth += "([{".indexOf(text.charAt(at)) >= 0 ? 1 : ")]}".indexOf(text.charAt(at)) >= 0 ? -1 : 0;
            if (depth == 0 && mark.test(at)) {
                parts.add(new Span(start, at));
                start = at;
            }
        }
        parts.add(new Span(start, to));
        return parts;
    }

    /** As one would type it. */
    static String written(Scalar number) {
        return Entry.of(number).text();
    }
}
