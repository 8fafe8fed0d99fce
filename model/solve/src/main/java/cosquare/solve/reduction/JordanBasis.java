package cosquare.solve.reduction;

import cosquare.algebra.matrix.Assembly;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A Jordan basis of a nilpotent matrix whose block sizes are known, so that no rank has to be decided. */
final class JordanBasis {
    private JordanBasis() {}

    /** T with T⁻¹ N T = J(0) ⊕ J(0) ⊕ …, in blocks of the given ascending sizes. N is not asked for if they are all 1. */
    static Matrix of(Supplier<Matrix> nilpotent, List<Integer> sizes, Arithmetic arithmetic) {
        int longest = sizes.get(sizes.size() - 1);
        if (longest == 1) {
            return Matrix.identity(sizes.size());
        }
        // Level k is ker Nᵏ⁺¹ modulo ker Nᵏ, and takes the columns from starts[k] to starts[k + 1].
        int[] starts = IntStream.rangeClosed(0, longest)
                .map(k -> sizes.stream().mapToInt(size -> Math.min(size, k)).sum())
                .toArray();
        int n = starts[longest];
        Matrix full = nilpotent.get();
        Matrix levels = staircase(full, starts, arithmetic);
        Matrix conjugated = levels.solve(full.times(levels));
        Assembly strict = new Assembly(n, n);
        for (int k = 1; k < longest; k++) {
            strict.put(0, starts[k], conjugated.block(0, starts[k], starts[k], starts[k + 1]));
        }
        return levels.times(chains(strict.matrix(), starts, sizes, arithmetic));
    }

    private static Matrix staircase(Matrix nilpotent, int[] starts, Arithmetic arithmetic) {
        List<Matrix> levels = new ArrayList<>();
        Matrix rest = Matrix.identity(nilpotent.rows());
        Matrix quotient = nilpotent;
        for (int k = 0; k + 2 < starts.length; k++) {
            Arithmetic.Split split = arithmetic.kernel(quotient, starts[k + 1] - starts[k]);
            int left = split.complement().columns();
            levels.add(rest.times(split.kernel()));
            rest = rest.times(split.complement());
            quotient = Matrix.beside(split.complement(), split.kernel())
                    .solve(quotient.times(split.complement()))
                    .block(0, left, 0, left);
        }
        levels.add(rest);
        return Matrix.beside(levels);
    }

    /** From the top level down: the chains so far move one level, and new chains start where they leave room. */
    private static Matrix chains(Matrix nilpotent, int[] starts, List<Integer> sizes, Arithmetic arithmetic) {
        int n = nilpotent.rows();
        Matrix[] byLevel = new Matrix[starts.length - 1];
        Matrix vectors = Matrix.zero(n, 0);
        for (int k = byLevel.length - 1; k >= 0; k--) {
            vectors = nilpotent.times(vectors);
            Matrix taken = vectors.block(starts[k], starts[k + 1], 0, vectors.columns());
            int fresh = taken.rows() - taken.columns();
            Matrix tops = arithmetic.kernel(taken.adjoint(Relation.STAR), fresh).kernel();
            vectors = Matrix.beside(
                    vectors, new Assembly(n, fresh).put(starts[k], 0, tops).matrix());
            byLevel[k] = vectors;
        }
        List<Matrix> columns = new ArrayList<>();
        for (int chain = 0; chain < sizes.size(); chain++) {
            int place = sizes.size() - 1 - chain;
            for (int k = 0; k < sizes.get(chain); k++) {
                columns.add(byLevel[k].columns(place, place + 1));
            }
        }
        return Matrix.beside(columns);
    }
}
