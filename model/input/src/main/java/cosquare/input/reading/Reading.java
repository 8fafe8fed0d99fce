package cosquare.input.reading;

import cosquare.input.entry.Entries;
import java.util.List;

/**
 * A matrix that was read, with a sentence on each thing that was skipped or assumed. No entry is bad.
 *
 * @param stateSpace whether the input can be read as a state-space model instead
 * @param quadratic whether the input was a quadratic form
 */
public record Reading(Entries entries, List<String> notes, boolean stateSpace, boolean quadratic) {
    public Reading {
        notes = List.copyOf(notes);
    }
}
