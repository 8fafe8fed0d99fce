package cosquare.analysis.family;

import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Expression;
import cosquare.solve.engine.Engine;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Transfer matrices: functions of a frequency ω, or of s = iω. */
public final class Transfer {
    /** The spellings of the frequency. */
    private static final Set<String> FREQUENCIES = Set.of("w", "ω");

    private Transfer() {}

    /** Whether this is the only letter, and stands in a denominator. */
    static boolean isFunctionOf(Entries template, String letter) {
        if (template.order() > Engine.LARGEST_CERTIFIED
                || !template.parameters().equals(List.of(letter))) {
            return false;
        }
        List<Expression> below = new ArrayList<>();
        for (int k = 0; k < template.order() * template.order(); k++) {
            template.get(k / template.order(), k % template.order())
                    .expression()
                    .ifPresent(entry -> entry.visit(node -> {
                        if (node instanceof Expression.Binary binary
                                && binary.operator() == Expression.Operator.DIVIDE) {
                            binary.right().visit(below::add);
                        }
                    }));
        }
        return below.contains(new Expression.Parameter(letter));
    }

    /** The frequency among some letters, if the entries are written in s and not in that letter. */
    public static Optional<String> frequencyFor(Entries template, Collection<String> letters) {
        List<String> own = template.parameters();
        return letters.stream()
                .flatMap(name -> Entry.of(name).parameters().stream())
                .filter(letter -> FREQUENCIES.contains(letter) && own.contains("s") && !own.contains(letter))
                .findFirst();
    }

    /** With iω for s. */
    public static Entries inFrequency(Entries template, String frequency) {
        return template.with(Map.of("s", Entry.of("i*" + frequency)));
    }
}
