package cosquare.teach.card;

import cosquare.scene.text.Prose;
import cosquare.teach.story.Handwork;
import cosquare.teach.story.Line;
import cosquare.teach.story.Step;
import cosquare.views.matrix.ChangeView;
import cosquare.scene.matrix.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step, ready to show.
 *
 * @param lines as {@link LinesView#prepared} gives them
 * @param reference the place in the paper
 * @param focus the matrix that the step works on; null if its lines show all
 * @param whole all of adj(S) A S; null if that is the focus already
 * @param factors the matrices that its lines name, such as adj(S), A and S at the last step; often none
 * @param tableau an operation on columns and rows, with S beside it; null for other steps
 */
public record StepCard(
        Prose title,
        Prose explanation,
        List<Line> lines,
        String reference,
        ChangeView.@Nullable Captioned focus,
        ChangeView.@Nullable Captioned whole,
        List<ChangeView.Captioned> factors,
        @Nullable Table tableau) {
    public StepCard(
            Prose title,
            Prose explanation,
            List<Line> lines,
            String reference,
            ChangeView.@Nullable Captioned focus,
            ChangeView.@Nullable Captioned whole,
            List<ChangeView.Captioned> factors) {
        this(title, explanation, lines, reference, focus, whole, factors, null);
    }

    /** If the step is an operation by hand, with that in the place of the matrices. It typesets them. */
    public StepCard playing(Step step) {
        return step.handwork().orElse(null) instanceof Handwork.Operated move
                ? new StepCard(title, explanation, lines, reference, null, null, List.of(), Table.of("", move))
                : this;
    }
}
