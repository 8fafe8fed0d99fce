package cosquare.solve.working;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;

/** What counts as equal in working by hand: exact numbers must be, and others may differ by their rounding. */
public final class Nearness {
    /** Powers of 2: what is left of a cancellation in doubles, and how closely inexact numbers must agree. */
    private static final int CANCELLED = -40;

    private static final int AGREED = -24;

    /** The power of 2 to which four typed digits agree with the number that they stand for. */
    public static final int TYPED = -10;

    private Nearness() {}

    /** The sum, with what is only rounding error made zero. */
    public static Scalar sum(Scalar a, Scalar b) {
        Scalar sum = a.add(b);
        if (sum instanceof Rounded) {
            double floor = Math.pow(2, Math.max(a.log2Abs(), b.log2Abs()) + CANCELLED);
            return new Rounded(
                    Math.abs(sum.real()) < floor ? 0 : sum.real(), Math.abs(sum.imag()) < floor ? 0 : sum.imag());
        }
        return sum.mayBeZero() ? Gaussian.ZERO : sum;
    }

    /** Whether two numbers agree, next to others of modulus 2^size. */
    public static boolean agree(Scalar a, Scalar b, double size) {
        Scalar gap = a.subtract(b);
        return gap.mayBeZero() || (gap instanceof Rounded && gap.log2Abs() < size + AGREED);
    }

    /** Whether two numbers are no further apart than 2^power. */
    public static boolean within(Scalar a, Scalar b, double power) {
        Scalar gap = a.subtract(b);
        return gap.mayBeZero() || gap.log2Abs() <= power;
    }

    public static boolean isOne(Scalar number) {
        return sum(number, Gaussian.of(-1)).isZero();
    }

    /** With rounding noise made zero. */
    public static Matrix tidy(Matrix matrix) {
        double size = matrix.log2Max();
        return matrix.map(entry -> isNoise(entry, size) ? Gaussian.ZERO : entry);
    }

    /** A − z·adj(A), with what cancels made zero. */
    public static Matrix pencil(Matrix form, Scalar z, Relation relation) {
        Matrix taken = form.adjoint(relation).scaled(z.negate());
        return Matrix.of(form.rows(), form.rows(), (r, c) -> sum(form.get(r, c), taken.get(r, c)));
    }

    /** Lower for a better pivot: of exact numbers the easier to divide by, and of others the larger. */
    static double effort(Scalar pivot) {
        if (pivot instanceof Gaussian fraction) {
            return fraction.equals(Gaussian.ONE)
                    ? 0
                    : fraction.isIntegral() && fraction.norm().equals(Gaussian.ONE) ? 1 : 2;
        }
        return pivot.isExact() ? 3 : 4 + Math.pow(2, -pivot.log2Abs() / 64);
    }

    /** Whether an entry is only rounding error, next to others of modulus 2^size. */
    public static boolean isNoise(Scalar entry, double size) {
        return entry.mayBeZero() || (entry instanceof Rounded && entry.log2Abs() < size + CANCELLED);
    }
}
