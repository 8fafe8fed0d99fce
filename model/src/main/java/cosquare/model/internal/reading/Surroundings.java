package cosquare.model.internal.reading;

import cosquare.model.internal.entry.Brackets;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.work.Refusal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What stands before and after a matrix: a factor or a transpose is applied, prose is skipped, and the rest refused. */
final class Surroundings {
    private static final int LONGEST = 400;
    private static final Pattern PROSE_BEFORE = Pattern.compile("[\\p{L}\\d\\s,.'()]*\\p{L}[,.)]?\\s+");
    private static final Pattern PROSE_AFTER =
            Pattern.compile("(?s)[\\s,.;]++\\(?\\p{L}{2}[^(]*|[\\s,.;:]*+|\\s++\\(\\d++\\)\\s*+");
    private static final Pattern TRANSPOSE = Pattern.compile(
            "\\s*+(?:\\.'|\\.T\\b|\\.transpose\\(\\)|ᵀ|~|\\^\\{?\\s*+(?:\\\\(?:math\\w\\w|text|rm)\\s*+\\{?)?(?:[Tt]|\\\\top|\\\\intercal)\\b\\}*+)");
    private static final Pattern ADJOINT =
            Pattern.compile("\\s*+(?:'|\\.H\\b|†|\\^\\{?\\s*+(?:\\*|H\\b|\\\\ast|\\\\dagger)\\}?)");
    private static final Pattern CONJUGATE = Pattern.compile("\\.conj(?:ugate)?\\(\\)");

    private Surroundings() {}

    static Table applied(String before, Table table, String after, Notes notes) {
        return withBefore(before, withAfter(table, after, notes), notes);
    }

    private static Table withBefore(String before, Table table, Notes notes) {
        String text = before.strip();
        if (text.isEmpty() || text.equals("+")) {
            return table;
        }
        String factor = text.equals("-")
                ? "-1"
                : text.replaceFirst("(?:\\.?\\*|\\\\cdot|\\\\times|[·×])$", "").strip();
        Entry entry = Entry.of(factor);
        boolean number = entry.problem().isEmpty() && entry.parameters().isEmpty();
        if (!number
                && before.length() < LONGEST
                && PROSE_BEFORE.matcher(before).matches()
                && !text.matches(".*\\b\\p{Ll}")) {
            notes.skipped("the words", text);
            return table;
        }
        return scaled(table, factor, text, notes);
    }

    private static Table withAfter(Table table, String after, Notes notes) {
        Table result = table;
        String rest = after;
        for (int step = 0; step < 4; step++) {
            Matcher transpose = TRANSPOSE.matcher(rest);
            Matcher adjoint = ADJOINT.matcher(rest);
            Matcher conjugate = CONJUGATE.matcher(rest);
            if (transpose.lookingAt()) {
                notes.add("Took the transpose, as written.");
                result = result.transposed();
                rest = rest.substring(transpose.end());
            } else if (adjoint.lookingAt()) {
                notes.add("Took the conjugate transpose, as written.");
                result = result.transposed().conjugated();
                rest = rest.substring(adjoint.end());
            } else if (conjugate.lookingAt()) {
                notes.add("Took the conjugate, as written.");
                result = result.conjugated();
                rest = rest.substring(conjugate.end());
            }
        }
        if (PROSE_AFTER.matcher(rest).matches()) {
            if (rest.chars().anyMatch(Character::isLetterOrDigit)) {
                notes.skipped("the words", rest);
            }
            return result;
        }
        String operation = rest.strip().replaceFirst("^\\.(?=[*/])", "").replaceFirst("[,.;:]$", "");
        return scaled(result, operation.matches("[*/][^*].*") ? "1" + operation : "", rest, notes);
    }

    private static Table scaled(Table table, String factor, String written, Notes notes) {
        // In 1 + 2*[...] the sum is no factor.
        boolean sum = factor.length() > 1
                && Brackets.split(factor.substring(1).replaceAll("(?<=[\\d.][eE]|[*/^])[+-]", ""), "+-")
                                .size()
                        > 1;
        Entry entry = Entry.of(factor);
        boolean anotherMatrix = entry.parameters().stream().anyMatch(letter -> Character.isUpperCase(letter.charAt(0)));
        if (sum || anotherMatrix || entry.problem().isPresent() || factor.matches(".*(?:\\[.*[\\s,;]|\\bI\\b).*")) {
            throw new Refusal("“" + Entry.abridged(written) + "” beside the matrix cannot be applied. Only a"
                    + " factor or a transpose can; give the resulting matrix.");
        }
        notes.add("Multiplied every entry by " + Entry.abridged(factor) + ".");
        return table.scaled(factor);
    }
}
