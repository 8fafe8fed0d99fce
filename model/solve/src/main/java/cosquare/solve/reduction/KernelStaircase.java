package cosquare.solve.reduction;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import java.util.Optional;

/** Finds two kernels afresh in each round, at a cost of n³. It serves any arithmetic, and keeps a sparse basis sparse. */
public final class KernelStaircase implements Staircase {
    private final Relation relation;
    private final Arithmetic arithmetic;
    private Matrix basis;
    private Matrix form;

    public KernelStaircase(Matrix a, Relation relation, Arithmetic arithmetic) {
        this.relation = relation;
        this.arithmetic = arithmetic;
        basis = Matrix.identity(a.rows());
        form = a;
    }

    @Override
    public Optional<Step> descend() {
        if (form.rows() == 0) {
            return Optional.empty();
        }
        Arithmetic.Split outer = arithmetic.kernel(form.adjoint(relation));
        if (outer.kernel().columns() == 0) {
            return Optional.empty();
        }
        Matrix rest = outer.complement();
        Arithmetic.Split inner =
                arithmetic.kernel(form.times(outer.kernel()).adjoint(relation).times(rest));
        Step step = new Step(basis.times(rest.times(inner.complement())), basis.times(outer.kernel()));
        Matrix first = rest.times(inner.kernel());
        basis = basis.times(first);
        form = form.congruence(first, relation);
        return Optional.of(step);
    }

    @Override
    public Matrix basis() {
        return basis;
    }

    @Override
    public Matrix form() {
        return form;
    }
}
