package cosquare.model.internal.trace;

import cosquare.model.internal.derivation.Step;
import cosquare.model.internal.form.Block;
import cosquare.model.internal.form.Eigenvalue;
import cosquare.model.internal.form.Value;
import cosquare.model.internal.matrix.Matrix;
import cosquare.model.internal.number.Scalar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The reduction of the diagonal block that belongs to one eigenvalue.
 *
 * @param lambda the candidate ray with its angle in [0, π); null where there are no rays
 * @param form the block, as the split left it
 * @param moves what was done to it; the last one ends at the canonical blocks
 */
public record Summand(
        Eigenvalue eigenvalue, @Nullable Value lambda, Matrix form, List<Move> moves, List<Block> blocks) {
    /**
     * One change of basis within the block.
     *
     * @param basis the basis after it
     * @param parts the sizes of the diagonal blocks to show
     * @param lead the index of the part that was worked on
     * @param known how many of the summand's blocks are known after it
     * @param numbers what the move turned on, such as a pivot or a sign; empty if it had nothing to do, or stands for many
     */
    public record Move(Step.Kind kind, Basis basis, List<Integer> parts, int lead, int known, List<Scalar> numbers) {}

    public Basis basis() {
        return moves.get(moves.size() - 1).basis;
    }
}
