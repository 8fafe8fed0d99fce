package cosquare.solve.certified;

import cosquare.algebra.matrix.Echelon;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.polynomial.Polynomial;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Generalized eigenspaces in balls. With χ the characteristic polynomial and μ a root of multiplicity m, the eigenspace
 * is the range of (χ / (t − μ)ᵐ)(M). The powers Mᵏv are shared, so all the spaces together cost O(n³) for simple roots.
 */
final class Projector {
    private final Matrix matrix;
    private final Polynomial characteristic;
    private final int bits;
    private final Random random;

    /** [v, Mv, M²v, …] for each of some random vectors v. Another precision draws others. */
    private final List<Matrix> powers = new ArrayList<>();

    Projector(Matrix matrix, Polynomial characteristic, int bits) {
        this.matrix = matrix.map(z -> z.toBall(bits));
        this.characteristic = characteristic.toBalls(bits);
        this.bits = bits;
        this.random = new Random(bits);
    }

    /** The eigenspace as the row space of an echelon form. */
    Echelon eigenspace(Scalar root, int multiplicity) {
        int n = matrix.rows();
        Polynomial rest = characteristic;
        for (int k = 0; k < multiplicity; k++) {
            rest = deflate(rest, root.toBall(bits));
        }
        Polynomial others = rest;
        Matrix weights = Matrix.of(n, 1, (r, c) -> others.coefficient(r));
        List<Matrix> images = new ArrayList<>();
        for (int k = 0; k < multiplicity; k++) {
            if (k == powers.size()) {
                powers.add(powersOfRandomVector());
            }
            images.add(powers.get(k).times(weights));
        }
        Echelon span = Echelon.pivoted(Matrix.beside(images).transpose(), multiplicity);
        if (span.rank() < multiplicity) {
            throw new Undecided("an eigenspace is not resolved");
        }
        return span;
    }

    /** Divides from the end at which errors shrink. */
    private static Polynomial deflate(Polynomial p, Scalar root) {
        return root.log2Abs() <= 0
                ? p.quotient(Polynomial.linear(root))
                : p.reversed().quotient(Polynomial.linear(root.inverse())).reversed();
    }

    private Matrix powersOfRandomVector() {
        List<Matrix> columns = new ArrayList<>();
        columns.add(Matrix.of(
                matrix.rows(), 1, (r, c) -> Gaussian.of(random.nextInt(2001) - 1000L, random.nextInt(2001) - 1000L)));
        while (columns.size() < matrix.rows()) {
            columns.add(matrix.times(columns.get(columns.size() - 1)));
        }
        return Matrix.beside(columns);
    }
}
