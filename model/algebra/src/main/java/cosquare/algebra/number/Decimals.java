package cosquare.algebra.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.UnaryOperator;

/** Numbers as decimals, with no more digits than are known. */
public final class Decimals {
    private static final double DIGITS_PER_BIT = Math.log10(2);

    private static final int LONGEST_SPLIT_EXACTLY = 64;

    private static final int GUARD_DIGITS = 16;

    private Decimals() {}

    /** The bits that hold this many digits. */
    public static int bits(int digits) {
        return (int) Math.ceil(digits / DIGITS_PER_BIT);
    }

    /** The real part to at most this many significant digits. A part that cannot be told from zero is 0. */
    public static BigDecimal realPart(Scalar number, int digits) {
        return decimal(part(number, Scalar::re, digits), digits);
    }

    public static BigDecimal imagPart(Scalar number, int digits) {
        return decimal(part(number, Scalar::im, digits), digits);
    }

    /** The exact part of a long number with roots is slow to find, and is needed only if it may be zero. */
    private static Scalar part(Scalar number, UnaryOperator<Scalar> take, int digits) {
        if (!(number instanceof Gaussian)
                && number.bitLength() > LONGEST_SPLIT_EXACTLY
                && take.apply(number.toBall(bits(digits) + 64)) instanceof Ball enclosed
                && !enclosed.mayBeZero()
                && enclosed.accuracy() > bits(digits) + 32) {
            return enclosed;
        }
        return take.apply(number);
    }

    private static BigDecimal decimal(Scalar part, int digits) {
        if (part.mayBeZero()) {
            return BigDecimal.ZERO;
        }
        if (part instanceof Rounded) {
            return ShortestDecimal.of(part.real())
                    .value()
                    .round(new MathContext(digits))
                    .stripTrailingZeros();
        }
        if (part instanceof Gaussian x) {
            BigDecimal above = new BigDecimal(x.realNumerator());
            MathContext context = new MathContext(digits);
            return (x.isIntegral() ? above.round(context) : above.divide(new BigDecimal(x.denominator()), context))
                    .stripTrailingZeros();
        }
        Ball ball = part.toBall(bits(digits) + 64);
        int known = (int) Math.max(1, Math.min(digits, ball.accuracy() * DIGITS_PER_BIT - 1));
        int places = known + GUARD_DIGITS - (int) (ball.log2Abs() * DIGITS_PER_BIT);
        return ball.decimal(places).round(new MathContext(known)).stripTrailingZeros();
    }

    /** Plain for everyday sizes, and with an exponent otherwise: 120, 0.001, 1.5e-30. */
    public static String text(BigDecimal x) {
        BigInteger digits = x.unscaledValue();
        StringBuilder text = new StringBuilder(
                digits.bitLength() < Long.SIZE ? Long.toString(digits.longValue()) : digits.toString());
        punctuate(text, x.signum() < 0 ? 1 : 0, x.signum() == 0 ? Math.min(0, -x.scale()) : -x.scale());
        return text.toString();
    }

    /** Appends the shortest decimal that reads back as x, written as by {@link #text}. */
    public static void append(StringBuilder text, double x) {
        ShortestDecimal shortest = ShortestDecimal.of(x);
        int first = text.length() + (x < 0 ? 1 : 0);
        punctuate(text.append(shortest.digits()), first, shortest.exponent());
    }

    /** The text ends with digits, from the index {@code first} on, of which the last counts 10^unit. */
    private static void punctuate(StringBuilder text, int first, int unit) {
        int count = text.length() - first;
        int exponent = count - 1 + unit;
        if (exponent < -6 || exponent > 20) {
            text.insert(first + 1, count > 1 ? "." : "").append('e').append(exponent);
        } else if (exponent < 0) {
            text.insert(first, "0.00000", 0, 1 - exponent);
        } else if (unit < 0) {
            text.insert(first + exponent + 1, '.');
        } else {
            text.append("0".repeat(unit));
        }
    }

    /** To at most so many places, with no zeros at the end. */
    public static String fixed(double x, int places) {
        return padded(x, places).stripTrailingZeros().toPlainString();
    }

    /** To just so many places, for a number that must keep its width. */
    public static BigDecimal padded(double x, int places) {
        return BigDecimal.valueOf(x).setScale(places, RoundingMode.HALF_EVEN);
    }

    /** The power of ten of the leading digit. */
    public static int exponent(BigDecimal x) {
        return x.precision() - x.scale() - 1;
    }
}
