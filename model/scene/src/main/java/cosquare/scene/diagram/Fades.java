package cosquare.scene.diagram;

import cosquare.scene.formula.Formula;
import java.util.function.ObjDoubleConsumer;

/** How one formula gives its place to another. */
final class Fades {
    private Fades() {}

    /** The first is gone before the second comes, so that the two never overlap. {@code show} gets the one to be seen, with its opacity. */
    static void cross(Formula before, Formula after, double way, ObjDoubleConsumer<Formula> show) {
        Formula seen = way < 0.5 ? before : after;
        if (!seen.isEmpty()) {
            show.accept(seen, before.equals(after) ? 1 : Math.abs(2 * way - 1));
        }
    }
}
