package cosquare.app.state;

import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.explore.Parameter;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.text.Prose;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the user asks: a matrix, and how to reduce it.
 *
 * @param entries as typed, with their letters
 * @param parameters the values and ranges of letters, where they are not the initial ones
 * @param title the name of the example or file that it is; empty once it is edited
 * @param note what to notice in an example; empty for any other matrix or relation
 */
public record Problem(Entries entries, Map<String, Parameter> parameters, Options options, String title, Prose note) {
    private static final Prose NO_NOTE = new Prose(List.of());

    public Parameter parameter(String letter) {
        return parameters.getOrDefault(letter, Parameter.initial(letter));
    }

    /** The entries with values for their letters: the matrix that is reduced. Call it off the JavaFX thread. */
    public Entries bound() {
        return Parameter.bind(entries, parameters);
    }

    /** Another matrix altogether. An arithmetic or tolerance that was chosen for this one does not carry over. */
    public Problem replaced(Entries other, String name) {
        return new Problem(
                other, Map.of(), options.withMethod(Options.Method.AUTOMATIC).withTolerance(0), name, NO_NOTE);
    }

    public Problem edited(Entries other) {
        return new Problem(other, parameters, options, "", NO_NOTE);
    }

    public Problem with(String letter, Parameter parameter) {
        Map<String, Parameter> changed = new HashMap<>(parameters);
        changed.put(letter, parameter);
        return new Problem(entries, Map.copyOf(changed), options, title, note);
    }

    public Problem with(Options other) {
        return new Problem(entries, parameters, other, title, other.relation() == options.relation() ? note : NO_NOTE);
    }
}
