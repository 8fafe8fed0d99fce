package cosquare.solve.form;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far a floating answer can be trusted.
 *
 * @param backwardError ‖adj(S) A S − C‖ / (‖A‖ ‖S‖²)
 * @param condition the condition number of S
 * @param closest the decision nearest to the tolerance; null if there was none to make
 * @param alternative the other candidate of an ambiguous answer; empty if there is none, or none could be verified
 */
public record Diagnostics(
        double tolerance,
        double backwardError,
        double condition,
        @Nullable Decision closest,
        List<Block> alternative) {
    /**
     * A quantity that was compared with the tolerance.
     *
     * @param subject what it decides, such as "the rank of A"
     * @param size relative to the norm of A
     */
    public record Decision(String subject, double size) {}
}
