package cosquare.scene.formula;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.scene.formula.Formula.Approximate;
import cosquare.scene.formula.Formula.Digits;
import cosquare.scene.formula.Formula.Letter;
import cosquare.scene.formula.Formula.Prefixed;
import cosquare.scene.formula.Formula.Scripted;
import cosquare.solve.form.RootOfUnity;
import cosquare.solve.form.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Formulas for numbers, angles, matrices and polynomials. A number is written exactly when it is exact and short, and is
 * otherwise rounded. A rounded one has no ≈ of its own: an equation or {@link Formula#marked} gives it that.
 */
public final class Numbers {
    public static final Formula ZERO = new Digits("0");
    public static final Formula ONE = new Digits("1");
    public static final Formula I = new Letter("i");

    /** Significant digits of a rounded number. */
    public static final int DIGITS = 4;

    /** An exact number with longer integers is rounded for display. */
    private static final int LONGEST_BITS = 40;

    /** So is a number with roots that has more symbols, or a longer run of digits. */
    private static final int LONGEST_SYMBOLS = 48;

    private static final int LONGEST_INTEGER = 13;
    private static final int LONGEST_IN_A_LABEL = 15;

    /** No spelling of a longer number is short enough to be shown. */
    private static final int LONGEST_SPELLED_BITS = 600;

    private static final int TALLEST_COLUMN = 3;
    private static final Formula PI = new Letter("π");

    private Numbers() {}

    /** Whether {@link #number(Scalar)} writes it exactly. */
    public static boolean isExact(Scalar number) {
        if (number.isZero() || number instanceof Gaussian) {
            return number.bitLength() <= LONGEST_BITS;
        }
        if (!isWorthSpelling(number)) {
            return false;
        }
        Formula exact = exact(number);
        return Spelling.length(exact) <= LONGEST_SYMBOLS
                && exact.nodes()
                        .noneMatch(node ->
                                node instanceof Digits digits && digits.text().length() > LONGEST_INTEGER);
    }

    static boolean isWorthSpelling(Scalar number) {
        return number.isExact() && number.bitLength() <= LONGEST_SPELLED_BITS;
    }

    public static boolean isExact(Value value) {
        return value.name() != null || isExact(value.number());
    }

    public static boolean isExact(Matrix matrix) {
        return matrix.isExact() && matrix.entries().stream().allMatch(Numbers::isExact);
    }

    public static Formula number(Scalar number) {
        return number(number, isExact(number));
    }

    /** For a formula whose numbers are all exact or all rounded. */
    public static Formula number(Scalar number, boolean exact) {
        return exact || number.isZero() ? exact(number) : rounded(number, DIGITS);
    }

    /** An exact number in full, however long. */
    public static Formula exact(Scalar number) {
        return number.isZero() ? ZERO : Spelling.of(number, root -> root).written(root -> root);
    }

    /** To this many significant digits of the larger part. */
    public static Formula rounded(Scalar number, int digits) {
        BigDecimal re = Decimals.realPart(number, digits + 8);
        BigDecimal im = Decimals.imagPart(number, digits + 8);
        int scale = digits - 1 - Decimals.exponent(re.abs().max(im.abs()));
        return Spelling.complex(
                approximate(decimal(re.setScale(scale, RoundingMode.HALF_EVEN))),
                approximate(decimal(im.setScale(scale, RoundingMode.HALF_EVEN))));
    }

    /** The sign stays outside, where a sum can take it for its own. */
    private static Formula approximate(Formula real) {
        return real instanceof Prefixed signed
                ? new Prefixed(signed.operator(), new Approximate(signed.operand()))
                : new Approximate(real);
    }

    /** Just these digits, with a power of ten if the number is very large or small. */
    public static Formula decimal(BigDecimal value) {
        BigDecimal x = value.stripTrailingZeros();
        int exponent = Decimals.exponent(x);
        if (exponent >= -4 && exponent < Math.max(DIGITS + 1, value.precision())) {
            return Spelling.signed(x.toPlainString());
        }
        return Compose.times(
                Spelling.signed(x.scaleByPowerOfTen(-exponent).toPlainString()),
                Compose.power(Formula.of(10), Formula.of(exponent)));
    }

    /** A positive double to two digits, such as 3.1·10⁻¹⁶. */
    public static Formula magnitude(double size) {
        return Double.isFinite(size) ? decimal(BigDecimal.valueOf(size).round(new MathContext(2))) : new Letter("∞");
    }

    /** A closed form, or decimals. Those of a number near 1, i, −1 or −i show how it differs. */
    public static Formula value(Value value) {
        return value(value, isExact(value), DIGITS);
    }

    /** The same for a label, which has no room for a long closed form. */
    public static Formula brief(Value value) {
        return value(value, isExact(value) && Spelling.length(value(value)) <= LONGEST_IN_A_LABEL, DIGITS);
    }

    static Formula value(Value value, boolean exact, int digits) {
        RootOfUnity turn = value.name();
        if (exact && turn != null) {
            return Formula.of("e^{‹1›i/‹2›}", Compose.times(Formula.of(turn.numerator()), PI), turn.denominator());
        }
        Scalar number = value.number();
        return exact ? exact(number) : nearUnit(number, digits).orElseGet(() -> rounded(number, digits));
    }

    /** Rounding 1 + 10⁻³⁰ to 1 would show a block that is not in the theorem's list. */
    private static Optional<Formula> nearUnit(Scalar number, int digits) {
        Gaussian unit = Gaussian.I.pow((int) Math.round(number.argument() * 2 / Math.PI));
        Scalar offset = number.subtract(unit);
        boolean noise = offset.mayBeZero() || (number instanceof Rounded && offset.log2Abs() < -30);
        if (noise || offset.log2Abs() > -10) {
            return Optional.empty();
        }
        return Optional.of(Compose.sum(List.of(exact(unit), rounded(offset, Math.max(2, digits - 2)))));
    }

    /** The angle of a unit value, in (−180°, 180°]: exact for a rational multiple of π, and otherwise with its ≈. */
    public static Formula angle(Value direction, boolean degrees) {
        boolean below = direction
                .turn()
                .map(turn -> turn.numerator() > turn.denominator())
                .orElse(direction.angle() > Math.PI);
        return angle(direction, below ? -1 : 0, degrees, false);
    }

    /** The same in degrees from 0 up to 360, as the command line prints it. */
    public static Formula unsignedAngle(Value direction) {
        return angle(direction, 0, true, false);
    }

    /** The angle of a unit value on the branch that is nearest to {@code near}, with its sign. */
    public static Formula phase(Value direction, double near, boolean degrees) {
        return angle(direction, Math.round((near - direction.angle()) / (2 * Math.PI)), degrees, true);
    }

    private static Formula angle(Value direction, long turns, boolean degrees, boolean signed) {
        Optional<RootOfUnity> turn = direction.turn();
        Formula size;
        int sign;
        if (turn.isPresent()) {
            Gaussian share = Gaussian.of(
                    turn.get().numerator() + 2 * turns * turn.get().denominator(),
                    0,
                    turn.get().denominator());
            sign = share.sign();
            Gaussian positive = sign < 0 ? share.negate() : share;
            size = degrees
                    ? exact(positive.multiply(Gaussian.of(180)))
                    : Spelling.fraction(positive, PI, Formula.empty(), root -> root);
        } else {
            double angle = direction.angle() + 2 * Math.PI * turns;
            BigDecimal shown = Decimals.padded(degrees ? Math.toDegrees(angle) : angle, degrees ? 3 : 5);
            sign = shown.signum();
            size = new Approximate(new Digits(shown.abs().toPlainString()));
        }
        Formula unit = degrees ? new Scripted(size, Formula.empty(), new Letter("°")) : size;
        return (sign < 0 || (signed && sign > 0) ? new Prefixed(sign < 0 ? Operator.MINUS : Operator.PLUS, unit) : unit)
                .marked();
    }

    /** The entries, row by row: all exact, or all rounded. */
    public static List<List<Formula>> cells(Matrix matrix) {
        return isExact(matrix) ? cells(matrix, Numbers::exact) : roundedCells(matrix);
    }

    /** The entries, all rounded. */
    public static List<List<Formula>> roundedCells(Matrix matrix) {
        return cells(matrix, entry -> number(entry, false));
    }

    static List<List<Formula>> cells(Matrix matrix, Function<Scalar, Formula> spelling) {
        return IntStream.range(0, matrix.rows())
                .mapToObj(r ->
                        matrix.rows(r, r + 1).entries().stream().map(spelling).toList())
                .toList();
    }

    /** In square brackets, but a long vector lies on its side, in round ones. */
    public static Formula compactMatrix(List<List<Formula>> cells) {
        return cells.get(0).size() > 1 || cells.size() <= TALLEST_COLUMN
                ? Compose.matrix(cells)
                : Compose.bracketed(Compose.joined(
                        Operator.COMMA, cells.stream().map(row -> row.get(0)).toList()));
    }

    /** A polynomial in z, from its coefficients with the constant first. */
    public static Formula polynomial(List<Scalar> coefficients) {
        boolean exact = coefficients.stream().allMatch(Numbers::isExact);
        List<Formula> terms = new ArrayList<>();
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            Formula number = number(coefficients.get(k), exact);
            if (!number.bare().equals(ZERO)) {
                terms.add(
                        k == 0
                                ? number
                                : Compose.times(
                                        number,
                                        Compose.power(new Letter("z"), k == 1 ? Formula.empty() : Formula.of(k))));
            }
        }
        return Compose.sum(terms);
    }
}
