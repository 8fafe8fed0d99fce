package cosquare.solve.engine;

import cosquare.algebra.matrix.Echelon;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Ball;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Basis;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Checks an answer in exact numbers and balls, apart from the code that found it. The form is unique, so a nonsingular S
 * with adj(S) A S = C certifies it. Each check throws {@link Undecided} when more precision is needed.
 */
public final class Certificate {
    private Certificate() {}

    /** Exact entries of adj(S) A S − C must be zero, and the others must hold zero and be below 2^−bits. */
    public static void check(Matrix a, Basis s, Matrix c, Relation relation, int bits) {
        for (Scalar residual : s.carry(a, relation).minus(c).entries()) {
            if (residual.isExact() && !residual.isZero()) {
                throw new IllegalStateException("The transform does not give the form.");
            }
            if (!residual.mayBeZero()
                    || (residual instanceof Ball ball && ball.upperBound().log2() > -bits)) {
                throw new Undecided("the residual is not small enough");
            }
        }
        // A canonical matrix is singular only if it has a zero row, and with C nonsingular, so is S.
        if (hasZeroRow(c) && leastRank(s.columns(), bits) < c.rows()) {
            throw new Undecided("the transform may be singular");
        }
    }

    /** Elimination would mix the roots of all the eigenvalues, and balls bound a rank from below as well. */
    private static int leastRank(Matrix matrix, int bits) {
        int precision = matrix.entries().stream().mapToInt(Scalar::bits).reduce(bits, Math::max);
        return Echelon.of(matrix.map(z -> z instanceof Gaussian ? z : z.toBall(precision)))
                .rank();
    }

    private static boolean hasZeroRow(Matrix c) {
        return IntStream.range(0, c.rows())
                .anyMatch(r -> c.block(r, r + 1, 0, c.columns()).mayBeZero());
    }

    /** Each part of each entry has this many sure bits, or is zero to that many bits of the largest in its column. */
    public static void requireDigits(Matrix matrix, int bits) {
        for (int c = 0; c < matrix.columns(); c++) {
            Matrix column = matrix.columns(c, c + 1);
            double size = column.mayBeZero() ? 0 : column.log2Max();
            for (Scalar entry : column.entries()) {
                if (entry instanceof Ball ball) {
                    for (Ball part : List.of(ball.re(), ball.im())) {
                        require(part.mayBeZero() ? part.upperBound().log2() < size - bits : part.accuracy() > bits);
                    }
                }
            }
        }
    }

    /** Each part is exact, or has this many sure bits. */
    static void requireDigits(Value value, int bits) {
        for (Scalar part : List.of(value.re(), value.im())) {
            require(!(part instanceof Ball ball) || ball.accuracy() > bits);
        }
    }

    private static void require(boolean enough) {
        if (!enough) {
            throw new Undecided("too few digits are sure");
        }
    }
}
