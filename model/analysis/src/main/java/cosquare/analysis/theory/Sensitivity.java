package cosquare.analysis.theory;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Spectra;
import cosquare.solve.form.CanonicalAngle;
import cosquare.solve.trace.Decomposition;
import java.util.OptionalDouble;

/** How far the rays of a form under *congruence can turn when the matrix changes a little. */
public final class Sensitivity {
    private Sensitivity() {}

    /**
     * To first order a ray turns under A + E by Im(x*Ex / x*Ax), and so by at most ‖E‖ times the squared length of its
     * columns of S. This gives that bound in radians for ‖E‖ = ‖A‖, in the spectral norm.
     *
     * @return empty if a small change can break the ray up: it has order above 1, its opposite is a ray too, or A is singular
     */
    public static OptionalDouble of(Decomposition form, CanonicalAngle angle) {
        int first = angle.blocks().get(0);
        boolean alone = form.blocksByEigenvalue().get(form.eigenvalueOf(first)).size() == angle.multiplicity();
        if (angle.order() > 1 || !alone || form.rank() < form.matrix().rows()) {
            return OptionalDouble.empty();
        }
        Matrix columns = form.transform()
                .columns(angle.blocks().stream().mapToInt(form::offset).toArray());
        return OptionalDouble.of(Math.pow(2, log2Norm(form.matrix()) + 2 * log2Norm(columns)));
    }

    private static double log2Norm(Matrix matrix) {
        int power = (int) matrix.log2Max();
        return power + Math.log(Spectra.norm(DoubleMatrix.of(matrix.timesPowerOfTwo(-power)))) / Math.log(2);
    }
}
