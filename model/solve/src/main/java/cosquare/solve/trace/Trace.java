package cosquare.solve.trace;

import cosquare.algebra.matrix.Matrix;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a reduction did (Horn and Sergeichuk 2006, Sections 2 and 4).
 *
 * @param matrix what was reduced: A, or in floating point a balanced D A D
 * @param characteristic the coefficients of the cosquare's monic characteristic polynomial as a row, constant first;
 *     null in the floating arithmetic
 * @param spaces for each summand, the basis of its generalized eigenspace, in the coordinates of the regular part
 */
public record Trace(
        Matrix matrix,
        Regularization regularization,
        @Nullable Matrix characteristic,
        List<Matrix> spaces,
        List<Summand> summands) {
    public List<Block> blocks() {
        return Stream.concat(
                        summands.stream().flatMap(summand -> summand.blocks().stream()),
                        regularization.chains().stream().map(Block.Singular::new))
                .toList();
    }

    public List<Eigenvalue> spectrum() {
        return summands.stream().map(Summand::eigenvalue).toList();
    }

    /** The final S. */
    public Basis basis() {
        return basis(summands.stream().map(Summand::basis).toList());
    }

    /** S when each summand has the given basis. */
    public Basis basis(List<Basis> locals) {
        Matrix s = regularization.transform();
        if (locals.isEmpty()) {
            return Basis.of(s);
        }
        Basis regular = Basis.beside(IntStream.range(0, locals.size())
                .mapToObj(k -> locals.get(k).within(spaces.get(k)))
                .toList());
        int rank = regular.factors().size();
        return rank == s.rows()
                ? regular
                : Basis.beside(List.of(regular.within(s.columns(0, rank)), Basis.of(s.columns(rank, s.rows()))));
    }
}
