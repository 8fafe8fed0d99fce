package cosquare.app.state;

import cosquare.model.internal.derivation.Prose;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.form.Options;
import java.util.List;

/**
 * What the user asks: a matrix, and how to reduce it.
 *
 * @param title the name of the example or file that it is; empty once it is edited
 * @param note what to notice in an example; empty for any other matrix or relation
 */
public record Problem(Entries entries, Options options, String title, Prose note) {
    private static final Prose NO_NOTE = new Prose(List.of());

    /** Another matrix altogether. An arithmetic or tolerance that was chosen for this one does not carry over. */
    public Problem replaced(Entries other, String name) {
        return new Problem(other, options.withMethod(Options.Method.AUTOMATIC).withTolerance(0), name, NO_NOTE);
    }

    public Problem edited(Entries other) {
        return new Problem(other, options, "", NO_NOTE);
    }

    public Problem with(Options other) {
        return new Problem(entries, other, title, other.relation() == options.relation() ? note : NO_NOTE);
    }
}
