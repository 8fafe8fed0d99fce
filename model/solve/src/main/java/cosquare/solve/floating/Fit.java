package cosquare.solve.floating;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Spectra;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.work.Lazy;
import cosquare.solve.form.Block;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * How well a floating answer fits A, with R = adj(S) A S − C.
 *
 * @param backwardError ‖R‖ / (‖A‖ ‖S‖²)
 * @param lazyChange see {@link #change()}
 * @param norm of A
 */
public record Fit(
        DoubleMatrix transform,
        DoubleMatrix residual,
        double backwardError,
        double condition,
        DoubleMatrix inverse,
        Supplier<DoubleMatrix> lazyChange,
        double norm) {
    private static final int MOST_REFINEMENTS = 6;

    /** A backward error that rounding S alone would cause. */
    private static final double ROUNDING = 1e-14;

    /** With S refined, if it misses by more than rounding and the distance exceeds the goal. Throws {@code Undecided} if S is singular. */
    public static Fit refined(DoubleMatrix a, DoubleMatrix s, List<Block> blocks, Relation relation, double goal) {
        Matrix c = Block.directSum(blocks);
        Fit best = of(a, s, c, relation);
        for (int k = 0; k < MOST_REFINEMENTS && best.backwardError > ROUNDING && best.distance() > goal; k++) {
            Fit next = of(a, Refinement.step(best.transform, best.residual, blocks, relation), c, relation);
            boolean gains = next.backwardError < best.backwardError / 2;
            best = next.backwardError < best.backwardError ? next : best;
            if (!gains) {
                break;
            }
        }
        return best;
    }

    /**
     * adj(S)⁻¹ R S⁻¹: A less this has exactly the form. An ill-conditioned S can hide a wrong sign from the backward error, but not
     * from this.
     */
    DoubleMatrix change() {
        return lazyChange.get();
    }

    /** The norm of that change, relative to the norm of A. */
    public double distance() {
        return change().norm() / norm;
    }

    /** Whether the columns of S, each scaled to length 1, are independent beyond rounding. */
    public boolean isNonsingular() {
        double[] lengths = transform.columnLengths();
        double[] rows = inverse.transpose().columnLengths();
        return IntStream.range(0, rows.length).allMatch(k -> lengths[k] * rows[k] < 1e13);
    }

    /** Throws {@code Undecided} if S is singular. */
    public static Fit of(DoubleMatrix a, DoubleMatrix s, Matrix c, Relation relation) {
        DoubleMatrix residual = DoubleMatrix.of(a.congruence(s, relation)).minus(c);
        DoubleMatrix inverse = s.inverse();
        double mostChange = residual.norm() * Math.pow(inverse.norm(), 2);
        if (!Double.isFinite(mostChange * mostChange + s.norm())) {
            throw new Undecided("the transform overflows");
        }
        double norm = a.norm() == 0 ? 1 : a.norm();
        double length = Spectra.norm(s);
        return new Fit(
                s,
                residual,
                residual.norm() / (norm * length * length),
                length * Spectra.norm(inverse),
                inverse,
                new Lazy<>(() -> DoubleMatrix.of(residual.congruence(inverse, relation))),
                norm);
    }
}
