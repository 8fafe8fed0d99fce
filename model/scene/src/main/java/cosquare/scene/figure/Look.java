package cosquare.scene.figure;

import cosquare.scene.style.Ink;
import cosquare.scene.text.Sentence;
import java.util.Set;

/**
 * How a mark appears, and what it belongs to.
 *
 * @param blocks the positions in the canonical form of the blocks that a click on it selects
 * @param hint its tooltip; empty for a mark that the pointer passes over
 */
public record Look(Role role, double opacity, Set<Integer> blocks, Sentence hint) {

    public static Look of(Ink ink, double opacity) {
        return of(Role.of(ink)).faded(opacity);
    }

    public static Look of(Role role) {
        return new Look(role, 1, Set.of(), Sentence.EMPTY);
    }

    public Look faded(double factor) {
        return new Look(role, opacity * factor, blocks, hint);
    }

    public Look as(Role other) {
        return new Look(other, opacity, blocks, hint);
    }

    /** The same look, for decoration that answers neither to clicks nor to hovering. */
    public Look inert() {
        return new Look(role, opacity, Set.of(), Sentence.EMPTY);
    }
}
