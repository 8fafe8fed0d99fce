package cosquare.model.internal.export.latex;

import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.theory.Comparison;
import cosquare.model.internal.theory.PairForm;
import cosquare.model.internal.trace.Decomposition;

/** What an export is about. */
public sealed interface Subject {
    /** A matrix as it was typed, with its answer. */
    record Form(Entries entries, Decomposition form) implements Subject {}

    record Compared(Entries first, Entries second, Comparison comparison) implements Subject {}

    record Pair(PairForm pair) implements Subject {}
}
