package cosquare.solve.form;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.work.Refusal;

/**
 * What to compute, and how.
 *
 * @param tolerance the relative size below which the floating arithmetic takes a quantity for zero; 0 lets it choose
 * @param digits how many significant digits of a proved or confirmed answer must be right
 * @param gamma whether rays are written with Γₙ in place of Δₙ
 * @param real whether S is to be real. The relation is then *congruence, which gives real matrices the same classes.
 *
 */
public record Options(
        Relation relation, Method method, double tolerance, int digits, Route route, boolean gamma, boolean real) {
    public static final int DEFAULT_DIGITS = 17;
    private static final int MOST_DIGITS = 10_000;

    public Options {
        if (!(tolerance >= 0 && tolerance < 1)) {
            throw new Refusal("The tolerance must be between 0 and 1, such as 1e-8.");
        }
    }

    /** Digits that a user asked for. */
    public static int checkedDigits(int digits) {
        if (digits < 1 || digits > MOST_DIGITS) {
            throw new Refusal("The number of digits must be from 1 to the limit of " + MOST_DIGITS + ".");
        }
        return digits;
    }

    /** The arithmetic. */
    public enum Method {
        AUTOMATIC,
        EXACT,
        PRECISE,
        FLOATING
    }

    /** The way to the signs under *congruence. */
    public enum Route {
        /** Section 4 and Lemma 6. */
        TOEPLITZ,
        /** Section 3 and Lemma 5. */
        SPLITTING
    }

    public static Options of(Relation relation) {
        return new Options(relation, Method.AUTOMATIC, 0, DEFAULT_DIGITS, Route.TOEPLITZ, false, false);
    }

    public Options withRelation(Relation other) {
        return new Options(other, method, tolerance, digits, route, gamma, real);
    }

    public Options withMethod(Method other) {
        return new Options(relation, other, tolerance, digits, route, gamma, real);
    }

    public Options withTolerance(double other) {
        return new Options(relation, method, other, digits, route, gamma, real);
    }

    public Options withDigits(int other) {
        return new Options(relation, method, tolerance, other, route, gamma, real);
    }

    public Options withRoute(Route other) {
        return new Options(relation, method, tolerance, digits, other, gamma, real);
    }

    public Options withReal(boolean other) {
        return new Options(relation, method, tolerance, digits, route, gamma, other);
    }

    public Options withGamma(boolean other) {
        return new Options(relation, method, tolerance, digits, route, other, real);
    }
}
