package cosquare.teach.story;

import cosquare.scene.formula.Formula;
import java.util.List;

/**
 * The matrices of a step.
 *
 * @param before the matrix that it works on: the whole, or one eigenvalue's block
 * @param named small matrices that its lines name, for a reader who wants to check them
 */
public record StepMatrices(Panel before, Panel after, Link link, List<Panel> named) {
    /** How the second matrix comes from the first. */
    public enum Link {
        /** They are one matrix, at rest. */
        NONE,
        BECOMES,
        /** It becomes the second as its singular blocks part from the rest. */
        PARTS,
        /** The second is computed from it, and both stay. */
        GIVES
    }

    public static StepMatrices still(Panel panel) {
        return new StepMatrices(panel, panel, Link.NONE, List.of());
    }

    /** A matrix that keeps its name is marked as new after the change. */
    public static StepMatrices of(Panel before, Panel after, Link link) {
        Formula name = after.label();
        return new StepMatrices(
                before, name.equals(before.label()) ? after.named(renewed(name)) : after, link, List.of());
    }

    /** The name of a matrix after a change of basis. */
    public static Formula renewed(Formula name) {
        return Formula.of("\\text{new } ‹1›", name);
    }

    public StepMatrices naming(List<Panel> matrices) {
        return new StepMatrices(before, after, link, matrices);
    }
}
