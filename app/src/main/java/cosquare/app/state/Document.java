package cosquare.app.state;

import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The problem in hand, and the history of those before it. */
public final class Document {
    private static final int LONGEST_HISTORY = 500;

    /** The history keeps about this many entries in all, which is a few matrices of the largest order. */
    private static final long ENTRIES_KEPT = 6_000_000;

    private final ObservableList<Problem> past = FXCollections.observableArrayList();
    private final ObservableList<Problem> future = FXCollections.observableArrayList();
    private final BooleanBinding cannotUndo = Bindings.isEmpty(past);
    private final BooleanBinding cannotRedo = Bindings.isEmpty(future);

    /** Not a property, since that would compare a million entries at each change. */
    private final List<Consumer<Problem>> listeners = new ArrayList<>();

    private Problem problem = new Problem(
            Entries.of(1, (row, column) -> Entry.ZERO), Map.of(), Options.of(Relation.STAR), "", new Prose(List.of()));

    public Problem problem() {
        return problem;
    }

    public void onChange(Consumer<Problem> listener) {
        listeners.add(listener);
    }

    /** Makes a change that one undo takes back. */
    public void change(Problem next) {
        past.add(problem);
        future.clear();
        while (past.size() > LONGEST_HISTORY || (past.size() > 1 && entriesKept() > ENTRIES_KEPT)) {
            past.remove(0);
        }
        amend(next);
    }

    /** Carries the last change further, as a drag does, without a new place in the history. */
    public void amend(Problem next) {
        problem = next;
        listeners.forEach(listener -> listener.accept(next));
    }

    /** Takes up a problem with no history. */
    public void restart(Problem next) {
        past.clear();
        future.clear();
        amend(next);
    }

    private long entriesKept() {
        return past.stream()
                .mapToLong(
                        each -> (long) each.entries().order() * each.entries().order())
                .sum();
    }

    public void undo() {
        step(past, future);
    }

    public void redo() {
        step(future, past);
    }

    private void step(List<Problem> from, List<Problem> to) {
        if (!from.isEmpty()) {
            to.add(problem);
            amend(from.remove(from.size() - 1));
        }
    }

    public BooleanBinding cannotUndo() {
        return cannotUndo;
    }

    public BooleanBinding cannotRedo() {
        return cannotRedo;
    }
}
