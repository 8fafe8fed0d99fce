package cosquare.solve.floating;

import cosquare.algebra.matrix.Assembly;
import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Cancel;
import cosquare.solve.form.Block;
import java.util.List;

/**
 * Newton's method on S. The eigenspaces of long Jordan blocks that lie close together come out of the Schur form not quite
 * orthogonal under A. With R = adj(S) A S − C, a step is S(I + E) where C E + adj(E) C = −R, which falls apart into one
 * small system for each two blocks.
 */
public final class Refinement {
    /** The most unknowns of a system that is solved. */
    private static final int LARGEST_SYSTEM = 300;

    /** Parts of R this far below its largest wait for the next step. */
    private static final double NEGLIGIBLE_BITS = 14;

    private Refinement() {}

    public static DoubleMatrix step(DoubleMatrix s, DoubleMatrix residual, List<Block> blocks, Relation relation) {
        int n = s.rows();
        double largest = residual.log2Max();
        List<DoubleMatrix> parts =
                blocks.stream().map(block -> DoubleMatrix.of(block.matrix())).toList();
        Assembly change = new Assembly(n, n);
        for (int i = 0, top = 0; i < parts.size(); top += parts.get(i++).rows()) {
            Cancel.check();
            for (int j = i, left = top; j < parts.size(); left += parts.get(j++).rows()) {
                int rows = parts.get(i).rows();
                int columns = parts.get(j).rows();
                Matrix upper = residual.block(top, top + rows, left, left + columns);
                Matrix lower =
                        residual.block(left, left + columns, top, top + rows).adjoint(relation);
                Matrix misses = Matrix.beside(upper, lower);
                if (2 * rows * columns <= LARGEST_SYSTEM && misses.log2Max() > largest - NEGLIGIBLE_BITS) {
                    Matrix solution = solve(parts.get(i), parts.get(j), misses, relation);
                    change.put(top, left, solution.columns(0, columns));
                    change.put(left, top, solution.columns(columns, 2 * columns).adjoint(relation));
                }
            }
        }
        return s.minus(s.times(change.matrix()));
    }

    /**
     * [X Y] with [P X + Y Q, adj(P) X + Y adj(Q)] near the misses. The system is singular at equal eigenvalues, so it is
     * damped, by enough to keep the neglected term in E² below the misses.
     */
    private static Matrix solve(Matrix p, Matrix q, Matrix misses, Relation relation) {
        int columns = q.rows();
        int width = 2 * columns;
        int size = p.rows() * width;
        List<Matrix> lefts = List.of(p, p.adjoint(relation));
        List<Matrix> rights = List.of(q, q.adjoint(relation));
        DoubleMatrix system = DoubleMatrix.of(Matrix.of(size, size, (equation, unknown) -> {
            int half = equation % width / columns;
            if (unknown % width < columns) {
                return unknown % columns == equation % columns
                        ? lefts.get(half).get(equation / width, unknown / width)
                        : Gaussian.ZERO;
            }
            return unknown / width == equation / width
                    ? rights.get(half).get(unknown % columns, equation % columns)
                    : Gaussian.ZERO;
        }));
        double damping = Math.max(Math.pow(2, misses.log2Max()), 1e-15 * system.dot(system));
        DoubleMatrix flat = system.star()
                .times(system)
                .shifted(new Rounded(-damping, 0))
                .solve(system.star().times(Matrix.of(size, 1, (k, c) -> misses.get(k / width, k % width))));
        return Matrix.of(p.rows(), width, (r, c) -> flat.get(r * width + c, 0));
    }
}
