package cosquare.algebra.polynomial;

import cosquare.algebra.matrix.IntegerRow;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Cancel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A polynomial in t. Leading coefficients that may be zero are dropped, which in the precise arithmetic is a decision.
 *
 * @param coefficients with the constant first
 */
public record Polynomial(List<Scalar> coefficients) {
    public static final Polynomial ONE = new Polynomial(List.of(Gaussian.ONE));

    public record Division(Polynomial quotient, Polynomial remainder) {}

    public Polynomial {
        int length = coefficients.size();
        while (length > 0 && coefficients.get(length - 1).mayBeZero()) {
            length--;
        }
        coefficients = List.copyOf(coefficients.subList(0, length));
    }

    public static Polynomial of(int degree, IntFunction<Scalar> coefficient) {
        Scalar[] coefficients = new Scalar[Math.max(0, degree + 1)];
        Arrays.setAll(coefficients, coefficient);
        return new Polynomial(Arrays.asList(coefficients));
    }

    /** t − root. */
    public static Polynomial linear(Scalar root) {
        return new Polynomial(List.of(root.negate(), Gaussian.ONE));
    }

    /** −1 for the zero polynomial. */
    public int degree() {
        return coefficients.size() - 1;
    }

    public boolean isZero() {
        return coefficients.isEmpty();
    }

    public Scalar coefficient(int power) {
        return power >= 0 && power <= degree() ? coefficients.get(power) : Gaussian.ZERO;
    }

    public boolean isRational() {
        return coefficients.stream().allMatch(Gaussian.class::isInstance);
    }

    /** The least common denominator of rational coefficients. */
    public Gaussian denominator() {
        return Gaussian.of(new IntegerRow(coefficients).denominator());
    }

    public Polynomial minus(Polynomial other) {
        return of(Math.max(degree(), other.degree()), k -> coefficient(k).subtract(other.coefficient(k)));
    }

    public Polynomial derivative() {
        return of(degree() - 1, k -> coefficient(k + 1).multiply(Gaussian.of(k + 1L)));
    }

    public Polynomial monic() {
        Scalar inverse = coefficient(degree()).inverse();
        return of(degree(), k -> k == degree() ? Gaussian.ONE : coefficient(k).multiply(inverse));
    }

    public Polynomial toBalls(int bits) {
        return of(degree(), k -> coefficient(k).toBall(bits));
    }

    /** Its roots are the conjugates of these. */
    public Polynomial conjugate() {
        return of(degree(), k -> coefficient(k).conjugate());
    }

    /** Its roots are the negatives of these. */
    public Polynomial reflected() {
        return of(degree(), k -> k % 2 == 0 ? coefficient(k) : coefficient(k).negate());
    }

    /** Its roots are the reciprocals of these. */
    public Polynomial reversed() {
        return of(degree(), k -> coefficient(degree() - k));
    }

    /** Its roots are these less the shift. */
    public Polynomial shifted(Scalar shift) {
        List<Scalar> shifted = new ArrayList<>(coefficients);
        for (int done = 0; done < degree(); done++) {
            Cancel.check();
            for (int k = degree() - 1; k >= done; k--) {
                shifted.set(k, shifted.get(k).add(shift.multiply(shifted.get(k + 1))));
            }
        }
        return new Polynomial(shifted);
    }

    /** By a monic divisor. */
    public Division divide(Polynomial divisor) {
        int shift = degree() - divisor.degree();
        List<Scalar> rest = new ArrayList<>(coefficients);
        List<Scalar> quotient = new ArrayList<>();
        for (int k = shift; k >= 0; k--) {
            Cancel.check();
            Scalar lead = rest.remove(rest.size() - 1);
            quotient.add(lead);
            for (int j = 0; j < divisor.degree(); j++) {
                rest.set(k + j, rest.get(k + j).subtract(lead.multiply(divisor.coefficient(j))));
            }
        }
        Collections.reverse(quotient);
        return new Division(new Polynomial(quotient), new Polynomial(rest));
    }

    public Polynomial quotient(Polynomial divisor) {
        return divide(divisor).quotient;
    }

    public boolean isMultipleOf(Polynomial divisor) {
        return divide(divisor).remainder.isZero();
    }

    public Scalar at(Scalar t) {
        Scalar value = Gaussian.ZERO;
        for (int k = degree(); k >= 0; k--) {
            value = value.multiply(t).add(coefficient(k));
        }
        return value;
    }

    /** A nonzero multiple of the value at a rational matrix, computed in integers. */
    public Matrix multipleAt(Matrix matrix) {
        Gaussian below = Gaussian.of(new IntegerRow(matrix.entries()).denominator());
        Matrix integers = matrix.scaled(below);
        Scalar weight = denominator();
        Matrix value =
                Matrix.identity(matrix.rows()).scaled(coefficient(degree()).multiply(weight));
        for (int k = degree() - 1; k >= 0; k--) {
            weight = weight.multiply(below);
            value = value.times(integers)
                    .shifted(coefficient(k).multiply(weight).negate());
        }
        return value;
    }
}
