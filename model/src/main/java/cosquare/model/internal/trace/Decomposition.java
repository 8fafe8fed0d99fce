package cosquare.model.internal.trace;

import cosquare.model.internal.derivation.Step;
import cosquare.model.internal.form.Block;
import cosquare.model.internal.form.Certainty;
import cosquare.model.internal.form.Diagnostics;
import cosquare.model.internal.form.Eigenvalue;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.matrix.Matrix;
import cosquare.model.internal.matrix.Relation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked answer: adj(S) A S = C.
 *
 * @param options what was asked, with the arithmetic that was used in place of {@code AUTOMATIC}
 * @param matrix A
 * @param blocks the summands of C in the order of the columns of S: eigenvalue by eigenvalue, then the singular blocks
 * @param transform S
 * @param spectrum the eigenvalues that are their own mirrors, by angle, and then the pairs
 * @param characteristic the coefficients of the cosquare's monic characteristic polynomial as a row, constant first;
 *     null in the floating arithmetic
 * @param diagnostics null outside the floating arithmetic
 */
public record Decomposition(
        Options options,
        Certainty certainty,
        Matrix matrix,
        List<Block> blocks,
        Matrix transform,
        List<Eigenvalue> spectrum,
        @Nullable Matrix characteristic,
        List<Step> steps,
        @Nullable Diagnostics diagnostics) {

    public Relation relation() {
        return options.relation();
    }

    /** C. */
    public Matrix canonical() {
        return Block.directSum(blocks);
    }

    public int rank() {
        return matrix.rows()
                - (int) blocks.stream().filter(Block.Singular.class::isInstance).count();
    }

    /** The first row of a block in C, and its first column in S. */
    public int offset(int block) {
        return blocks.subList(0, block).stream().mapToInt(Block::size).sum();
    }

    /** The index in {@link #spectrum} of the eigenvalue that a block belongs to; −1 for a singular block. */
    public int eigenvalueOf(int block) {
        int rest = offset(block);
        for (int k = 0; k < spectrum.size(); k++) {
            rest -= spectrum.get(k).dimension();
            if (rest < 0) {
                return k;
            }
        }
        return -1;
    }
}
