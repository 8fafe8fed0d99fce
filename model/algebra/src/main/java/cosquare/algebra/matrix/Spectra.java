package cosquare.algebra.matrix;

import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Refusal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;

/**
 * Singular values and Hermitian eigenvalues, from ojAlgo. Its complex SVD is sometimes wrong and its Hermitian solver fails
 * at small scales, so it is given the real embedding [X, −Y; Y, X] of X + iY, scaled to size 1. There each value occurs twice.
 */
public final class Spectra {
    /** Above this order, norms are estimated by power iteration in place of an SVD. */
    private static final int LARGEST_SVD = 40;

    private static final int POWER_STEPS = 12;

    static {
        // ojAlgo prints a notice on hardware that it does not know.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    private Spectra() {}

    /** The eigenvalues in ascending order, and a unit eigenvector for the largest. */
    public record Hermitian(List<Double> values, DoubleMatrix topVector) {}

    /** Descending. */
    public static double[] singularValues(DoubleMatrix matrix) {
        int power = power(matrix);
        RawStore embedded = embed(matrix, -power);
        SingularValue<Double> svd = SingularValue.R064.make(embedded);
        require(svd.computeValuesOnly(embedded), "singular values");
        double[] twice = svd.getSingularValues().toRawCopy1D();
        return IntStream.range(0, twice.length / 2)
                .mapToDouble(k -> Math.scalb(twice[2 * k], power))
                .toArray();
    }

    /** Of the Hermitian part (M + M*) / 2. */
    public static Hermitian ofHermitianPart(DoubleMatrix matrix) {
        int n = matrix.rows();
        DoubleMatrix doubled = matrix.plus(matrix.star());
        int power = power(doubled);
        RawStore embedded = embed(doubled, -power);
        Eigenvalue<Double> solver = Eigenvalue.R064.make(embedded, true);
        require(solver.decompose(embedded), "eigenvalues");
        MatrixStore<Double> diagonal = solver.getD();
        Integer[] order = IntStream.range(0, 2 * n).boxed().toArray(Integer[]::new);
        Arrays.sort(order, Comparator.comparingDouble(k -> diagonal.doubleValue(k, k)));
        MatrixStore<Double> vectors = solver.getV();
        DoubleMatrix top = DoubleMatrix.zeros(n, 1);
        for (int r = 0; r < n; r++) {
            top.re[r][0] = vectors.doubleValue(r, (int) order[2 * n - 1]);
            top.im[r][0] = vectors.doubleValue(n + r, (int) order[2 * n - 1]);
        }
        return new Hermitian(
                IntStream.range(0, n)
                        .mapToObj(k -> Math.scalb(diagonal.doubleValue(order[2 * k], order[2 * k]), power - 1))
                        .toList(),
                top);
    }

    private static void require(boolean converged, String what) {
        if (!converged) {
            throw new Refusal(
                    "The iteration for the " + what + " of a matrix did not converge, so there is no answer.");
        }
    }

    /** The largest singular value, for entries of moderate size. */
    public static double norm(DoubleMatrix matrix) {
        if (matrix.rows() <= LARGEST_SVD) {
            return singularValues(matrix)[0];
        }
        Random random = new Random(1);
        DoubleMatrix row = DoubleMatrix.of(
                Matrix.of(1, matrix.rows(), (r, k) -> new Rounded(random.nextGaussian(), random.nextGaussian())));
        DoubleMatrix star = matrix.star();
        for (int k = 0; k < 2 * POWER_STEPS; k++) {
            row = row.scaled(new Rounded(1 / Math.max(row.norm(), Double.MIN_NORMAL), 0))
                    .times(k % 2 == 0 ? matrix : star);
        }
        return row.norm();
    }

    /** About log₂ of the largest entry; 0 for a zero matrix. */
    static int power(DoubleMatrix matrix) {
        double size = matrix.log2Max();
        return Double.isFinite(size) ? (int) size : 0;
    }

    private static RawStore embed(DoubleMatrix matrix, int power) {
        int rows = matrix.rows();
        int columns = matrix.columns();
        double[][] real = new double[2 * rows][2 * columns];
        for (int r = 0; r < rows; r++) {
            for (int c = 0; c < columns; c++) {
                real[r][c] = Math.scalb(matrix.re[r][c], power);
                real[rows + r][columns + c] = real[r][c];
                real[rows + r][c] = Math.scalb(matrix.im[r][c], power);
                real[r][columns + c] = -real[rows + r][c];
            }
        }
        return RawStore.wrap(real);
    }
}
