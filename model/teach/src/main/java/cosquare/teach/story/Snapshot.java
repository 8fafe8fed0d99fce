package cosquare.teach.story;

import cosquare.algebra.matrix.Matrix;
import java.util.function.Supplier;

/**
 * The state of the whole matrix after a step. Steps that do not change it share one.
 *
 * @param transform S so far
 * @param whole adj(S) A S
 */
public record Snapshot(Supplier<Matrix> transform, Supplier<Panel> whole) {}
