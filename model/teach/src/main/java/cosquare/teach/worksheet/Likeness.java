package cosquare.teach.worksheet;

import cosquare.algebra.number.Gaussian;
import cosquare.scene.formula.Blocks;
import cosquare.solve.trace.Decomposition;
import java.util.List;
import java.util.stream.Stream;

/** Ways in which two exercises can be alike, from the loosest to the closest. */
enum Likeness {
    /** The same topic, with blocks of the same kinds and sizes, whatever their parameters. */
    SHAPE(30),
    /** The same canonical form. */
    FORM(200),
    /** The same shape, and entries of the same moduli up to a factor, as after a transpose, a permutation or a change of signs. */
    ENTRIES(1000),
    /** The same matrix. */
    MATRIX(Integer.MAX_VALUE);

    /** This likeness is allowed once so many matrices have been turned down as too like the others. */
    final int patience;

    Likeness(int patience) {
        this.patience = patience;
    }

    /** Two exercises are alike in this way if they share one of these. */
    List<String> marks(Exercise exercise) {
        return exercise.forms().stream()
                .map(form -> mark(exercise.topic(), form))
                .toList();
    }

    private String mark(Topic topic, Decomposition form) {
        return switch (this) {
            case SHAPE -> topic + shape(form);
            case MATRIX -> form.matrix().entries().toString();
            case FORM ->
                sorted(form.blocks().stream().map(block -> Blocks.block(block).plain()));
            case ENTRIES -> {
                List<Gaussian> norms = form.matrix().entries().stream()
                        .map(entry -> ((Gaussian) entry).norm())
                        .toList();
                Gaussian total = norms.stream().reduce(Gaussian.ZERO, Gaussian::add);
                yield shape(form)
                        + sorted(norms.stream().map(norm -> norm.divide(total).toString()));
            }
        };
    }

    private static String shape(Decomposition form) {
        return sorted(form.blocks().stream().map(block -> block.kind() + block.size()));
    }

    private static String sorted(Stream<String> parts) {
        return parts.sorted().toList().toString();
    }
}
