package cosquare.teach.worksheet;

import cosquare.algebra.matrix.Relation;
import cosquare.input.entry.Entries;
import cosquare.scene.formula.Blocks;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Decomposition;
import java.util.List;

/**
 * A matrix to reduce, or two to compare.
 *
 * @param forms the answer for each matrix
 */
public record Exercise(Topic topic, List<Decomposition> forms) {
    public List<Entries> matrices() {
        return forms.stream().map(form -> Entries.of(form.matrix())).toList();
    }

    /** Whether all of its matrices have the same canonical form. */
    boolean hasOneForm() {
        return forms.stream()
                        .map(form -> form.blocks().stream()
                                .map(block -> Blocks.block(block).plain())
                                .sorted()
                                .toList())
                        .distinct()
                        .count()
                == 1;
    }

    /** What to do, as plain text. */
    public String task() {
        boolean star = forms.get(0).relation() == Relation.STAR;
        return switch (topic) {
            case INERTIA -> "Find the canonical form, and count its positive, negative and zero diagonal entries.";
            case RAYS -> "Find the canonical form and the canonical angles.";
            case PAIRS -> "Find the canonical form, with the parameter of each pair.";
            case SINGULAR -> "Split off the singular blocks, and find the canonical form.";
            case CHAINS -> "Find the canonical form, with a chain of vectors for each block of size 2 or more.";
            case COMPARE -> "Are these two matrices " + (star ? "*" : "") + "congruent? Give the reason.";
        };
    }

    /** A measure of the work: the entries to handle, and more for a harder topic or a longer block. */
    public int effort() {
        int effort = topic.difficulty();
        for (Decomposition form : forms) {
            effort += 2 * form.matrix().rows() * form.matrix().rows();
            effort += form.blocks().stream().mapToInt(Block::size).max().orElseThrow();
        }
        return effort;
    }
}
