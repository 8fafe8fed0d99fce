package cosquare.solve.floating;

import cosquare.algebra.matrix.Assembly;
import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Cancel;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Summand;
import java.util.ArrayList;
import java.util.List;

/**
 * The distance from A to the matrices with a given structure. One such matrix A′ is known, but it need not be the nearest.
 * The others near it are A′ + adj(E) A′ + A′ E, with each eigenvalue free to move, and conjugate gradients find the least
 * squares fit among them.
 */
public final class Orbit {
    private static final int MOST_STEPS = 400;

    /** The steps together cost about this many multiplications. */
    private static final double MOST_WORK = 2e8;

    private final DoubleMatrix near;
    private final Relation relation;

    /** The changes in A′ that move one eigenvalue, each of norm 1. */
    private final List<DoubleMatrix> directions = new ArrayList<>();

    private Orbit(DoubleMatrix near, Relation relation) {
        this.near = near;
        this.relation = relation;
    }

    /** Relative to the norm of A, and at most {@code fit.distance()}. */
    public static double distance(DoubleMatrix a, Fit fit, List<Summand> summands, Relation relation) {
        int n = a.rows();
        int steps = (int) Math.min(MOST_STEPS, MOST_WORK / (8.0 * n * n * n));
        if (steps < 10 || fit.distance() == 0) {
            return fit.distance();
        }
        Rounded unit = new Rounded(1 / a.norm(), 0);
        Orbit orbit = new Orbit(a.minus(fit.change()).scaled(unit), relation);
        int at = 0;
        for (Summand summand : summands) {
            DoubleMatrix rows = fit.inverse().block(at, at + summand.form().rows(), 0, n);
            for (Matrix movement : movements(summand)) {
                DoubleMatrix direction = DoubleMatrix.of(movement.congruence(rows, relation));
                orbit.directions.add(direction.scaled(new Rounded(1 / direction.norm(), 0)));
            }
            at += rows.rows();
        }
        return Math.min(fit.distance(), orbit.leastDistance(fit.change().scaled(unit), steps));
    }

    /** The derivatives of the summand's blocks by its real parameters. */
    private static List<Matrix> movements(Summand summand) {
        if (summand.eigenvalue().isPair()) {
            Matrix byMu = Matrix.directSum(summand.blocks().stream()
                    .map(block -> new Assembly(block.size(), block.size())
                            .put(block.size() / 2, 0, Matrix.identity(block.size() / 2))
                            .matrix())
                    .toList());
            return List.of(byMu, byMu.scaled(Gaussian.I));
        }
        return summand.candidate() == null
                ? List.of()
                : List.of(Block.directSum(summand.blocks()).scaled(Gaussian.I));
    }

    /** The linear model leaves out terms in E², so that much is added to what it cannot explain. */
    private double leastDistance(DoubleMatrix change, int steps) {
        DoubleMatrix residual = change;
        Tangent total = gradient(change.scaled(Gaussian.ZERO));
        Tangent gradient = gradient(residual);
        Tangent heading = gradient;
        double least = residual.norm();
        for (int step = 0; step < steps && gradient.square() > 0; step++) {
            Cancel.check();
            DoubleMatrix image = apply(heading);
            double length = gradient.square() / image.dot(image);
            residual = residual.minus(image.scaled(new Rounded(length, 0)));
            total = total.plus(length, heading);
            double bound = residual.norm() + total.square();
            least = bound < least ? bound : least;
            Tangent next = gradient(residual);
            heading = next.plus(next.square() / gradient.square(), heading);
            gradient = next;
        }
        return least;
    }

    /** E, and a weight for each direction. */
    private record Tangent(DoubleMatrix e, DoubleMatrix weights) {
        double square() {
            return e.dot(e) + weights.dot(weights);
        }

        Tangent plus(double factor, Tangent other) {
            Rounded by = new Rounded(factor, 0);
            return new Tangent(e.plus(other.e.scaled(by)), weights.plus(other.weights.scaled(by)));
        }
    }

    private DoubleMatrix apply(Tangent tangent) {
        DoubleMatrix sum =
                near.times(tangent.e).plus(tangent.e.adjoint(relation).times(near));
        for (int k = 0; k < directions.size(); k++) {
            sum = sum.plus(directions.get(k).scaled(tangent.weights.get(0, k)));
        }
        return sum;
    }

    private Tangent gradient(DoubleMatrix residual) {
        DoubleMatrix e =
                near.star().times(residual).plus(residual.times(near.star()).adjoint(relation));
        return new Tangent(
                e,
                DoubleMatrix.of(Matrix.of(
                        1,
                        directions.size(),
                        (r, k) -> new Rounded(directions.get(k).dot(residual), 0))));
    }
}
