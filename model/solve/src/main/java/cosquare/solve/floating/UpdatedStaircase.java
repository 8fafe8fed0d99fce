package cosquare.solve.floating;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.PivotedQr;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Urv;
import cosquare.solve.reduction.Staircase;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Factors adj(A) once, and updates the factors as each vector is set aside. All the rounds together cost n³. */
final class UpdatedStaircase implements Staircase {
    static final String RANK = "a rank in the regularization";

    private final DoubleMatrix a;
    private final Relation relation;
    private final Decisions decisions;
    private final double norm;

    /** Of adj(A) on the space that is left; null if A is nonsingular. */
    private final @Nullable Urv factors;

    UpdatedStaircase(DoubleMatrix a, Relation relation, Decisions decisions, double norm) {
        this.a = a;
        this.relation = relation;
        this.decisions = decisions;
        this.norm = norm;
        PivotedQr qr = new PivotedQr(a.adjoint(relation));
        factors = decisions.rank(qr.sizes(), norm, RANK) == a.rows() ? null : new Urv(qr);
    }

    @Override
    public Optional<Step> descend() {
        if (factors == null) {
            return Optional.empty();
        }
        DoubleMatrix zeroRows = factors.removeKernel(size -> decisions.isZero(size / norm, RANK));
        if (zeroRows.columns() == 0) {
            return Optional.empty();
        }
        factors.removeLeft(dual(zeroRows));
        // f(x, V₃) = 0 just when x is orthogonal to these images.
        PivotedQr images = new PivotedQr(factors.coordinates(dual(a.times(zeroRows))));
        DoubleMatrix links = factors.vectors(images.leading(decisions.rank(images.sizes(), norm, RANK)));
        factors.removeRight(links);
        factors.removeLeft(dual(links));
        return Optional.of(new Step(links, zeroRows));
    }

    /** Y with Y* = adj(X). */
    private DoubleMatrix dual(DoubleMatrix x) {
        return relation == Relation.STAR ? x : x.conjugate();
    }

    @Override
    public Matrix basis() {
        return factors == null ? DoubleMatrix.identity(a.rows()) : factors.basis();
    }

    @Override
    public Matrix form() {
        return factors == null ? a : a.congruence(factors.basis(), relation);
    }
}
