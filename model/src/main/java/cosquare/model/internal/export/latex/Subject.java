package cosquare.model.internal.export.latex;

import cosquare.model.internal.entry.Entry;
import java.util.Map;

import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.theory.Comparison;
import cosquare.model.internal.theory.PairForm;
import cosquare.model.internal.trace.Decomposition;

/** What an export is about. */
public sealed interface Subject {
    /**
     * A matrix with its answer.
     *
     * @param entries as they were typed, with any letters
     * @param letters the value of each of those letters
     */
    record Form(Entries entries, Map<String, Entry> letters, Decomposition form) implements Subject {
        public Form(Entries entries, Decomposition form) {
            this(entries, Map.of(), form);
        }
    }

    record Compared(Entries first, Entries second, Comparison comparison) implements Subject {}

    record Pair(PairForm pair) implements Subject {}
}
