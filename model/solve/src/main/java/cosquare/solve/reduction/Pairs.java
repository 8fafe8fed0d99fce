package cosquare.solve.reduction;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Move;
import cosquare.solve.trace.Summand;
import java.util.ArrayList;
import java.util.List;

/** Type II blocks: with X a Jordan basis at μ and Y any basis at its mirror, [X, Y·f(X, Y)⁻¹] gives H₂ₘ(μ). */
final class Pairs {
    private Pairs() {}

    /** {@code form} is [0, f(X, Y); f(Y, X), 0]. */
    static Summand reduce(Eigenvalue eigenvalue, Matrix form, Relation relation, Arithmetic arithmetic) {
        int m = eigenvalue.multiplicity();
        Matrix upper = form.block(0, m, m, 2 * m);
        Matrix x = JordanBasis.of(
                () -> upper.adjoint(relation)
                        .solve(form.block(m, 2 * m, 0, m))
                        .shifted(eigenvalue.value().number()),
                eigenvalue.sizes(),
                arithmetic);
        List<Move> moves = new ArrayList<>();
        if (eigenvalue.sizes().size() < m) {
            Basis jordan = Basis.of(Matrix.directSum(List.of(x, Matrix.identity(m))));
            moves.add(new Move.FoundChains(jordan));
        }
        Matrix both =
                Matrix.directSum(List.of(x, x.adjoint(relation).times(upper).inverse()));
        List<Matrix> columns = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        int at = 0;
        for (int size : eigenvalue.sizes()) {
            Matrix chain = both.columns(at, at + size);
            Matrix dual = both.columns(m + at, m + at + size);
            int power = Basis.evening(chain, dual);
            columns.add(chain.timesPowerOfTwo(power));
            columns.add(dual.timesPowerOfTwo(-power));
            blocks.add(new Block.Pair(2 * size, eigenvalue.value()));
            at += size;
        }
        moves.add(new Move.Paired(Basis.of(Matrix.beside(columns))));
        return new Summand(eigenvalue, null, form, List.copyOf(moves), List.copyOf(blocks));
    }
}
