package cosquare.model.internal.derivation;

import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.text.Prose;
import cosquare.model.internal.text.Wording;
import java.util.List;
import java.util.stream.Collectors;

/** The words and the formula of a step. */
record Caption(Prose title, Prose explanation, String formula, String reference) {
    /** From the title, text and place that resources/wording/steps.txt has under this key. */
    static Caption of(Relation relation, String key, String formula, Object... arguments) {
        return new Caption(
                Prose.parse(fill(relation, key + ".title", arguments)),
                Prose.parse(fill(relation, key + ".text", arguments)),
                marks(relation, formula),
                fill(relation, key + ".place", arguments));
    }

    private static String fill(Relation relation, String key, Object... arguments) {
        return marks(relation, Wording.text(key, arguments));
    }

    private static String marks(Relation relation, String text) {
        boolean star = relation == Relation.STAR;
        return text.replace("‹adj›", star ? "*" : "T").replace("‹star›", star ? "*" : "");
    }

    /** "one row" or "3 rows". */
    static String count(String key, long count) {
        return Wording.text(key + (count == 1 ? ".one" : ".many"), count);
    }

    /** For math mode. */
    static String list(List<Integer> numbers) {
        String shown = numbers.stream().limit(8).map(String::valueOf).collect(Collectors.joining(", "));
        return numbers.size() > 8 ? shown + ", \\dots" : shown;
    }
}
