package cosquare.solve.certified;

import cosquare.algebra.matrix.Echelon;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Undecided;
import java.util.ArrayList;
import java.util.List;

/** The kernels of the powers of a matrix. */
final class Kernels {
    private Kernels() {}

    /** Those of N, N², …, up to the first that has the given dimension. */
    static List<Echelon> ofPowers(Matrix matrix, int dimension) {
        List<Echelon> kernels = new ArrayList<>();
        Matrix rows = matrix;
        for (int reached = 0; ; ) {
            Echelon echelon = Echelon.of(rows);
            int nullity = echelon.kernel().columns();
            if (nullity <= reached || nullity > dimension) {
                throw new Undecided("the ranks fit no Jordan form");
            }
            kernels.add(echelon);
            if (nullity == dimension) {
                return kernels;
            }
            reached = nullity;
            // The reduced rows have the kernel of the power, and shorter entries.
            rows = echelon.rows().times(matrix);
        }
    }

    static List<Integer> dimensions(List<Echelon> kernels) {
        return kernels.stream().map(echelon -> echelon.kernel().columns()).toList();
    }
}
