package cosquare.views.derivation;

import cosquare.model.internal.story.Line;
import cosquare.model.internal.text.Prose;
import cosquare.views.matrix.ChangeView;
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
 */
public record StepCard(
        Prose title,
        Prose explanation,
        List<Line> lines,
        String reference,
        ChangeView.@Nullable Captioned focus,
        ChangeView.@Nullable Captioned whole,
        List<ChangeView.Captioned> factors) {}
