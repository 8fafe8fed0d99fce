package cosquare.solve.floating;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Lu;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Schur;
import cosquare.algebra.matrix.Triangular;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cosquare of B, by way of T = D⁻¹(B + σ adj(B)) with D = B − σ adj(B) and |σ| = 1. T has the same invariant
 * subspaces, and the eigenvalues τ = (μ + σ) / (μ − σ). Unlike the cosquare it stays moderate when some μ is huge.
 */
final class Pencil {
    /** Angles of σ, away from the simple ones that planted examples favour. */
    private static final double[] ANGLES = {2.03, -1.17, 0.39, -2.71, 1.29, -0.33, 2.87, -1.97};

    /** Above this order, the first σ that is good enough is taken. */
    private static final int LARGEST_SEARCHED = 24;

    private final DoubleMatrix regular;
    private final Rounded sigma;
    private final DoubleMatrix denominator;
    private final Schur schur;
    private final List<Rounded> values;
    private final DoubleMatrix vectors;
    private final double[] conditions;
    private final double spread;

    Pencil(DoubleMatrix regular, Relation relation) {
        this.regular = regular;
        int n = regular.rows();
        DoubleMatrix adjoint = regular.adjoint(relation);
        Choice choice = choose(regular, adjoint);
        sigma = choice.sigma;
        denominator = choice.denominator;
        DoubleMatrix inverse = choice.inverse;
        DoubleMatrix t = choice.factors.solve(regular.plus(adjoint.scaled(sigma)));

        schur = new Schur(t);
        DoubleMatrix u = schur.triangle();
        DoubleMatrix q = schur.vectors();
        values = IntStream.range(0, n).mapToObj(k -> u.get(k, k)).toList();

        DoubleMatrix right =
                Triangular.rightEigenvectors(u).transpose().times(q.transpose()).transpose();
        double[] lengths = right.columnLengths();
        vectors = right.scaledColumns(Arrays.stream(lengths)
                .<Scalar>mapToObj(x -> new Rounded(1 / x, 0))
                .toList());
        conditions = Triangular.leftEigenvectors(u)
                .times(q.star().times(inverse))
                .transpose()
                .columnLengths();
        Arrays.setAll(conditions, k -> conditions[k] * lengths[k]);
        spread = u.norm() * inverse.norm();
    }

    private record Choice(Rounded sigma, DoubleMatrix denominator, Lu factors, DoubleMatrix inverse) {}

    /** The σ that leaves D furthest from singular. */
    private static Choice choose(DoubleMatrix regular, DoubleMatrix adjoint) {
        int n = regular.rows();
        Choice best = null;
        double least = Double.POSITIVE_INFINITY;
        for (double angle : ANGLES) {
            Rounded sigma = Rounded.polar(1, angle);
            DoubleMatrix denominator = regular.minus(adjoint.scaled(sigma));
            try {
                Lu factors = new Lu(denominator);
                DoubleMatrix inverse = factors.solve(DoubleMatrix.identity(n));
                if (inverse.norm() < least) {
                    least = inverse.norm();
                    best = new Choice(sigma, denominator, factors, inverse);
                }
            } catch (Undecided singular) {
                continue;
            }
            if (n > LARGEST_SEARCHED && least * regular.norm() < 2.0 * n * n) {
                break;
            }
        }
        if (best == null) {
            throw new Undecided("the regular part is singular in floating point");
        }
        return best;
    }

    boolean isOf(DoubleMatrix matrix) {
        return matrix.rows() == regular.rows() && matrix.minus(regular).norm() == 0;
    }

    int order() {
        return values.size();
    }

    /** A unit eigenvector of a simple eigenvalue. */
    DoubleMatrix vector(int index) {
        return vectors.columns(index, index + 1);
    }

    Schur.Subspace subspace(List<Integer> members) {
        return schur.raise(members);
    }

    /** D. */
    DoubleMatrix denominator() {
        return denominator;
    }

    /** The mean τ of some eigenvalues. It is accurate even when a Jordan block has scattered them. */
    Rounded mean(List<Integer> members) {
        Scalar sum = members.stream().<Scalar>map(values::get).reduce(Gaussian.ZERO, Scalar::add);
        return new Rounded(sum.real() / members.size(), sum.imag() / members.size());
    }

    /** The μ of a mean on the Riemann sphere. The equator is the unit circle. */
    SpherePoint point(Rounded tau) {
        return SpherePoint.of(sigma.multiply(tau.add(Gaussian.ONE)), tau.subtract(Gaussian.ONE));
    }

    /** Roughly the least change in D(T − τ) that could bring these eigenvalues together, found at no cost. */
    double leastChangeToMerge(List<Integer> members) {
        Rounded mean = mean(members);
        double byCondition = 0;
        Scalar squares = Gaussian.ZERO;
        for (int k : members) {
            Scalar offset = values.get(k).subtract(mean);
            byCondition = Math.max(byCondition, Rounded.of(offset).abs() / conditions[k]);
            squares = squares.add(offset.multiply(offset));
        }
        // In a Jordan block of size k the offset is k times its first-order estimate. And a nilpotent N has tr N² = 0.
        return Math.max(
                byCondition / Math.min(members.size(), 16), Rounded.of(squares).abs() / (4 * spread));
    }
}
