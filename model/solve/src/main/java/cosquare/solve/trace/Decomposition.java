package cosquare.solve.trace;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Scaling;
import cosquare.solve.form.Block;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Diagnostics;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A checked answer: adj(S) A S = C.
 *
 * @param options what was asked, with the arithmetic that was used in place of {@code AUTOMATIC}
 * @param matrix A
 * @param blocks the summands of C in the order of the columns of S: eigenvalue by eigenvalue, then the singular blocks
 * @param transform S
 * @param scaling D, where the trace is that of D A D
 * @param diagnostics null outside the floating arithmetic
 */
public record Decomposition(
        Options options,
        Certainty certainty,
        Matrix matrix,
        List<Block> blocks,
        Matrix transform,
        Trace trace,
        Scaling scaling,
        @Nullable Diagnostics diagnostics) {

    /** The eigenvalues that are their own mirrors, by angle, and then the pairs. */
    public List<Eigenvalue> spectrum() {
        return trace.spectrum();
    }

    public @Nullable Matrix characteristic() {
        return trace.characteristic();
    }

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

    /** The index in {@link #spectrum} of the eigenvalue that a regular block belongs to. */
    public int eigenvalueOf(int block) {
        int rest = block;
        for (int k = 0; k < trace.summands().size(); k++) {
            rest -= trace.summands().get(k).blocks().size();
            if (rest < 0) {
                return k;
            }
        }
        throw new IllegalArgumentException("block " + block + " is singular");
    }

    public boolean isRegular(int block) {
        return !(blocks.get(block) instanceof Block.Singular);
    }

    /** Whether a block belongs to the eigenvalue with this index. */
    public boolean isAt(int block, int eigenvalue) {
        return isRegular(block) && eigenvalueOf(block) == eigenvalue;
    }

    /** For each eigenvalue of the spectrum, the indices of its blocks. */
    public List<List<Integer>> blocksByEigenvalue() {
        List<List<Integer>> all = new ArrayList<>();
        int first = 0;
        for (Summand summand : trace.summands()) {
            all.add(IntStream.range(first, first + summand.blocks().size())
                    .boxed()
                    .toList());
            first += summand.blocks().size();
        }
        return all;
    }

    /** The indices of all the blocks. */
    public List<Integer> everyBlock() {
        return IntStream.range(0, blocks.size()).boxed().toList();
    }

    /** The indices of the singular blocks. */
    public List<Integer> singularBlocks() {
        return IntStream.range(blocks.size() - trace.regularization().chains().size(), blocks.size())
                .boxed()
                .toList();
    }

    /** Those at these positions. */
    public List<Block> blocks(List<Integer> positions) {
        return positions.stream().map(blocks()::get).toList();
    }

    /** The columns of S that belong to these blocks, in this order. */
    public Matrix columnsOf(List<Integer> positions) {
        return transform.columns(positions.stream()
                .flatMapToInt(k -> IntStream.range(offset(k), offset(k + 1)))
                .toArray());
    }

    /** The positions of the blocks that pass a test. */
    public List<Integer> positions(IntPredicate chosen) {
        return IntStream.range(0, blocks.size()).filter(chosen).boxed().toList();
    }
}
