package cosquare.input.table;

import cosquare.input.entry.Entry;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what was skipped or assumed. Skipped lines beyond the first few are only counted. */
public final class Notes {
    private static final int QUOTED = 6;

    private final Set<String> sentences = new LinkedHashSet<>();
    private final List<Notes> included = new ArrayList<>();
    private int skipped;
    private boolean quadratic;

    /** The start of a text in quotation marks, with […] for each table that was cut out of it. */
    public static String quoted(String text) {
        return "“" + Entry.abridged(text).replaceAll("[\\uE000-\\uE3FF]", "[…]") + "”";
    }

    public void add(String sentence) {
        sentences.add(sentence);
    }

    public void skipped(String what, String text) {
        if (++skipped <= QUOTED) {
            add("Skipped " + what + " " + quoted(text) + ".");
        }
    }

    /** A statement that gives a name to a number. */
    public void defined(String statement) {
        if (++skipped <= QUOTED) {
            add("Read the definition " + quoted(statement) + ".");
        }
    }

    public void readQuadraticForm(List<String> variables) {
        quadratic = true;
        add("Read a quadratic form as its symmetric matrix, with the variables in the order "
                + String.join(", ", variables) + ".");
    }

    public boolean hasQuadraticForm() {
        return quadratic || included.stream().anyMatch(Notes::hasQuadraticForm);
    }

    /** Adds the other's sentences, also those that it gets later. */
    public void include(Notes other) {
        included.add(other);
    }

    public List<String> sentences() {
        List<String> all = new ArrayList<>(sentences);
        included.forEach(other -> all.addAll(other.sentences()));
        if (skipped > QUOTED) {
            all.add("Skipped " + (skipped - QUOTED) + " more of the kind.");
        }
        return all.stream().distinct().toList();
    }
}
