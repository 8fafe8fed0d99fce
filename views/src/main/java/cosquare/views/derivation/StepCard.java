package cosquare.views.derivation;

import cosquare.model.internal.text.Prose;
import cosquare.views.matrix.ChangeView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step, ready to show.
 *
 * @param formula the pieces of its formula, in TeX
 * @param reference the place in the paper
 * @param focus the matrix that the step works on
 * @param whole all of adj(S) A S; null if that is the focus already
 * @param factors the matrices that its formula multiplies out, such as adj(S), A and S at the last step; often none
 */
public record StepCard(
        Prose title,
        Prose explanation,
        List<String> formula,
        String reference,
        ChangeView.Captioned focus,
        ChangeView.@Nullable Captioned whole,
        List<ChangeView.Captioned> factors) {}
