package cosquare.solve.working;

import cosquare.algebra.matrix.Matrix;
import cosquare.solve.form.Block;

/** Why an operation is made. */
public sealed interface Aim {
    /** To make a zero in the row and the column of a diagonal pivot. */
    record Clear(int pivot) implements Aim {}

    /** To put a number that is not zero on the diagonal. */
    record Pivot(int pivot) implements Aim {}

    /**
     * To make a column of S into one vector of a block.
     *
     * @param position its place among the block's vectors
     * @param coordinates the vector, as a combination of the columns before its first operation
     * @param first whether this is that operation
     */
    record Build(int index, Block block, int position, Matrix coordinates, boolean first) implements Aim {}

    /** To make a column of S into this combination of the columns, whose row is 0 in the corner. */
    record End(Matrix coordinates) implements Aim {}

    /** To bring such a column to the end of the corner. */
    record Last() implements Aim {}

    /** To put 1 in an entry, which links a vector to the next of its chain. */
    record Link(int row, int column) implements Aim {}

    /** To clear an entry with the row of the 1 in its column. */
    record Lone(int row, int column) implements Aim {}

    /** To clear an entry of a row with the column of the 1 in that row. */
    record Erase(int row) implements Aim {}

    /** To clear a column beside the regular part, whose columns give it in this combination. */
    record Detach(Matrix combination) implements Aim {}

    /** To scale a column that pairs only with itself. */
    record Normalize() implements Aim {}

    /** To take the pairings of the vectors of a larger block to those of the block. */
    record Fit(Block block) implements Aim {}

    /** To bring the columns into the order of the blocks. */
    record Order() implements Aim {}

    /** To write a ray with Γₙ in place of Δₙ. */
    record Exchange() implements Aim {}
}
