package cosquare.teach.story;

import cosquare.algebra.matrix.Matrix;
import cosquare.scene.formula.Formula;
import cosquare.scene.style.Ink;
import java.util.List;
import java.util.Set;

/**
 * A square matrix to show, with entries that are zero in theory made exactly zero.
 *
 * @param label its name
 * @param parts its diagonal blocks, to be ruled and coloured; their sizes add up to its order
 */
public record Panel(Formula label, Matrix matrix, List<Part> parts) {
    /** A run of rows and columns, with the indices of the canonical blocks that come from it. */
    public record Part(int size, Ink ink, Set<Integer> blocks) {
        /** One that is not sorted into blocks yet. */
        public static Part pending(int size) {
            return new Part(size, Ink.TEXT, Set.of());
        }
    }

    public Panel {
        parts = parts.stream().filter(part -> part.size > 0).toList();
    }

    public static Panel plain(Formula label, Matrix matrix) {
        return new Panel(label, matrix, List.of(Part.pending(matrix.rows())));
    }

    public Panel named(Formula other) {
        return new Panel(other, matrix, parts);
    }
}
