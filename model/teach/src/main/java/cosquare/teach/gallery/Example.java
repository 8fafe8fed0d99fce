package cosquare.teach.gallery;

import cosquare.analysis.family.Parameter;
import cosquare.input.entry.Entries;
import cosquare.scene.text.Sentence;
import cosquare.teach.lesson.Congruence;
import cosquare.teach.lesson.Page;
import cosquare.teach.lesson.Problem;
import cosquare.teach.lesson.View;
import java.util.List;
import java.util.Map;

/**
 * A matrix worth looking at.
 *
 * @param chapter the part of the course that it belongs to
 * @param note what to notice
 * @param template the entries, with their parameters unbound
 * @param parameters their ranges, and where they start
 * @param tool the tool that it shows off, by the name in resources/gallery/examples.txt; empty for none
 * @param answer its form, as a list of blocks that {@code Recipe} reads
 */
public record Example(
        String chapter,
        String title,
        Sentence note,
        Congruence relation,
        Entries template,
        Map<String, Parameter> parameters,
        String tool,
        String answer) {
    /** The entries with the parameters at their starting values. */
    public Entries entries() {
        return Parameter.bind(template, parameters);
    }

    /** With the layer that it shows off switched on. */
    public Page page() {
        Problem problem = new Problem(Problem.Kind.MATRIX, List.of(template), parameters, relation.options(), false);
        return Page.borrowed(title, note.plain(), problem)
                .seen(View.FRESH.withLayer(tool, !tool.isEmpty() && !tool.equals("shake")));
    }
}
