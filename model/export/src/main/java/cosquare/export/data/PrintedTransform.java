package cosquare.export.data;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.analysis.theory.Comparison;
import cosquare.analysis.theory.PairForm;
import cosquare.analysis.theory.RealForm;
import cosquare.scene.formula.Numbers;
import cosquare.solve.trace.Decomposition;
import java.util.Optional;

/** Whether a transform still does its work once it is rounded for printing. An ill-conditioned one may not. */
public final class PrintedTransform {
    private static final int DOUBLE_DIGITS = 16;

    /** Up to this order the rounded transform is multiplied out exactly, and beyond it in doubles. */
    private static final int LARGEST_EXACT = 64;

    private PrintedTransform() {}

    public static Optional<String> warning(Decomposition form, int digits) {
        return warning(form, form.transform(), digits);
    }

    /** For another S that gives the same form. */
    static Optional<String> warning(Decomposition form, Matrix transform, int digits) {
        return warning(form.matrix(), transform, form.canonical(), form.relation(), digits, "S");
    }

    public static Optional<String> warning(Comparison comparison, int digits) {
        Decomposition a = comparison.first();
        return Optional.ofNullable(comparison.transform())
                .flatMap(s -> warning(a.matrix(), s, comparison.second().matrix(), a.relation(), digits, "S"));
    }

    public static Optional<String> warning(PairForm pair, int digits) {
        Decomposition form = pair.decomposition();
        return warning(form.matrix(), pair.transform(), pair.joined(), form.relation(), digits, "R");
    }

    public static Optional<String> warning(RealForm real, int digits) {
        return warning(
                real.decomposition().matrix(), real.transform(), real.canonical(), Relation.TRANSPOSE, digits, "S");
    }

    /** It warns of a miss above 10⁻⁶, or of one far above the last digit where few are printed. */
    private static Optional<String> warning(
            Matrix a, Matrix s, Matrix target, Relation relation, int digits, String name) {
        boolean floating = s instanceof DoubleMatrix || s.get(0, 0) instanceof Rounded;
        double unit = target.mayBeZero() ? 0 : target.log2Max();
        double allowed = log2(Math.min(0.1, Math.max(1e-6, Math.pow(10, 4.0 - digits))));
        double atWorst = log2(Math.pow(10, 1.0 - (floating ? Math.min(digits, DOUBLE_DIGITS) : digits)))
                + 2 * log2(a.rows())
                + a.log2Max()
                + 2 * s.log2Max()
                - unit;
        if (!(atWorst > allowed)) {
            return Optional.empty();
        }
        boolean inDoubles = a.rows() > LARGEST_EXACT && floating;
        Matrix printed = inDoubles ? s : Matrix.of(s.rows(), s.columns(), (r, c) -> decimal(s.get(r, c), digits));
        int more = 2 * digits + (int) Math.max(0, atWorst);
        Matrix given = inDoubles ? a : Matrix.of(a.rows(), a.columns(), (r, c) -> decimal(a.get(r, c), more));
        double miss = given.congruence(printed, relation).minus(target).log2Max() - unit;
        if (!(miss > allowed)) {
            return Optional.empty();
        }
        return Optional.of(name + " is ill-conditioned: rounded as here, it misses its result by about "
                + Numbers.magnitude(Math.pow(2, Math.min(miss, 1000))).plain() + " of that result’s size. "
                + (floating
                        ? "The exact arithmetic can give it to more digits."
                        : "About " + (digits + 6 + (int) Math.ceil(miss * Math.log10(2))) + " digits would do."));
    }

    private static Scalar decimal(Scalar number, int digits) {
        return Gaussian.of(Decimals.realPart(number, digits))
                .add(Gaussian.of(Decimals.imagPart(number, digits)).multiply(Gaussian.I));
    }

    private static double log2(double x) {
        return Math.log(x) / Math.log(2);
    }
}
