package cosquare.solve.reduction;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Bound;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Undecided;
import cosquare.solve.form.Block;

/** Primary matrix functions. Each is a polynomial in its argument, and so commutes with all that commutes with it. */
public final class MatrixFunctions {
    private static final int MOST_ITERATIONS = 200;

    private MatrixFunctions() {}

    /** U^{−1/2} where (U − I)^index = 0: the binomial series, which ends. */
    static Matrix unipotentInverseRoot(Matrix unipotent, int index) {
        Matrix nilpotent = unipotent.shifted(Gaussian.ONE);
        Matrix term = Matrix.identity(unipotent.rows());
        Matrix sum = term;
        for (int k = 1; k < index; k++) {
            term = term.times(nilpotent).scaled(Gaussian.of(1 - 2L * k, 0, 2L * k));
            sum = sum.plus(term);
        }
        return sum;
    }

    /** The principal M^{−1/2}, for no eigenvalue on the negative axis: the sign of [0, M; I, 0] is [0, √M; 1/√M, 0]. */
    public static Matrix inverseRoot(Matrix matrix, int bits) {
        int n = matrix.rows();
        return sign(Block.skewSum(Matrix.identity(n), matrix), bits).block(n, 2 * n, 0, n);
    }

    /** The matrix that is 1 on the positive and −1 on the negative eigenvalues, by Newton's iteration. */
    static Matrix sign(Matrix matrix, int bits) {
        if (matrix.isExact() && defect(matrix).mayBeZero()) {
            return matrix;
        }
        Matrix x = matrix instanceof DoubleMatrix ? matrix : matrix.map(z -> z.isZero() ? z : z.toBall(bits));
        for (int k = 0; k < MOST_ITERATIONS; k++) {
            Matrix inverse = x.inverse();
            int power = (int) ((inverse.log2Max() - x.log2Max()) / 2);
            Matrix next = x.scaled(Gaussian.HALF.timesPowerOfTwo(power))
                    .plus(inverse.scaled(Gaussian.HALF.timesPowerOfTwo(-power)));
            if (x instanceof DoubleMatrix) {
                if (next.minus(x).log2Max() < x.log2Max() - 30) {
                    return next;
                }
            } else if (defect(next).mayBeZero()) {
                return enclose(next, bits);
            }
            x = next;
        }
        throw new Undecided("the sign iteration does not settle");
    }

    private static Matrix defect(Matrix x) {
        return x.times(x).shifted(Gaussian.ONE);
    }

    /** The sign is X (I + E)^{−1/2} with E = X² − I, which is within ‖X‖ ‖E‖ of X when ‖E‖ ≤ ½. */
    private static Matrix enclose(Matrix x, int bits) {
        Bound error = sum(defect(x), bits);
        if (error.log2() > -1) {
            throw new Undecided("the sign iteration lost its digits");
        }
        Bound spread = error.multiply(sum(x, bits));
        return x.map(z -> z.toBall(bits).widen(spread));
    }

    private static Bound sum(Matrix matrix, int bits) {
        return matrix.entries().stream().map(z -> z.toBall(bits).upperBound()).reduce(Bound.ZERO, Bound::add);
    }
}
