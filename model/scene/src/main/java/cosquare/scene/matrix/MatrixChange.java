package cosquare.scene.matrix;

import java.util.stream.IntStream;

/**
 * A matrix before and after a step.
 *
 * @param parting whether this is the step at which the singular blocks leave the regular part
 */
public record MatrixChange(MatrixPicture before, MatrixPicture after, boolean parting) {
    /** A matrix at rest. */
    public static MatrixChange none(MatrixPicture picture) {
        return new MatrixChange(picture, picture, false);
    }

    /** Whether an entry of a typeset matrix is written differently afterwards. */
    boolean alters(int row, int column) {
        return !before.tex(row, column).equals(after.tex(row, column));
    }

    /** The share of the entries that change. For matrices that are not compared entry by entry, it is 0 or 1. */
    double share() {
        int size = after.size();
        if (!keepsSize() || size > MatrixPicture.TYPESET_LIMIT) {
            return before == after ? 0 : 1;
        }
        return IntStream.range(0, size * size)
                        .filter(cell -> alters(cell / size, cell % size))
                        .count()
                / (double) (size * size);
    }

    boolean keepsSize() {
        return before.size() == after.size();
    }
}
