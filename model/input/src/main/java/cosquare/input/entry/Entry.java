package cosquare.input.entry;

import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One entry of a matrix. It may be bad, and then keeps its text and tells its problem. Equal texts are equal entries. */
public abstract sealed class Entry permits Typed, Numeric {
    public static final Entry ZERO = of(0, 0);

    private static final int SHOWN = 48;

    /** A longer number with roots is written in digits. */
    private static final int LONGEST_ROOT_BITS = 1000;

    /** Never throws: see {@link #problem()}. */
    public static Entry of(String text) {
        return Typed.parse(text, new Evaluator());
    }

    /** A fraction or radical as one would type it, and any other number to 17 digits. */
    public static Entry of(Scalar number) {
        if (number instanceof Rounded || (number instanceof Gaussian z && z.isIntegral() && z.bitLength() < 45)) {
            return of(number.real(), number.imag());
        }
        return of(
                number instanceof Gaussian || (number.isExact() && number.bitLength() <= LONGEST_ROOT_BITS)
                        ? number.toString()
                        : Numeric.text(Decimals.realPart(number, 17), Decimals.imagPart(number, 17)));
    }

    /** The shortest decimals that give these doubles. */
    public static Entry of(double re, double im) {
        return Numeric.of(re, im, false);
    }

    /** A number that was stored in single precision. */
    public static Entry ofSingle(float re, float im) {
        return Numeric.ofFloats(re, im);
    }

    /** A number computed from data with the given {@link #roundoff()}. */
    public static Entry rounded(Scalar number, double roundoff) {
        return Numeric.of(number.real(), number.imag(), roundoff == Numeric.SINGLE);
    }

    /** Whether the word names a function of numbers, in any of the spellings that an entry may use. */
    public static boolean isFunction(String word) {
        return Words.isFunction(word);
    }

    /** Whether the text has only digits, points, i, the four operations, round brackets and spaces. No notation needs translating then. */
    public static boolean isArithmetic(String text) {
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            if ((c < '(' || c > '9' || c == ',') && c != 'i' && c != ' ') {
                return false;
            }
        }
        return true;
    }

    /** The start of a user's text, short enough to quote in a message. */
    public static String abridged(String text) {
        String line = text.strip().replaceAll("[\\s\\p{Cntrl}]+", " ");
        return line.length() <= SHOWN ? line : line.substring(0, SHOWN - 1) + "…";
    }

    /** The text as it was typed. */
    public abstract String text();

    /** Why the entry has no value, as a clause such as "division by zero". */
    public abstract Optional<String> problem();

    /** Empty if the text cannot be parsed. */
    public abstract Optional<Expression> expression();

    /** The letters that need a value, in order of first use. */
    public abstract Set<String> parameters();

    /** 0 if the entry is meant exactly, and otherwise the unit roundoff of the format that it came from. */
    public abstract double roundoff();

    /** The nearest doubles; empty if they are out of range, or if the entry has a problem or a parameter. */
    public abstract Optional<Rounded> approximate();

    /** Whether the value is known to be a Gaussian integer. */
    public abstract boolean isIntegral();

    /** The value, exact or with about this many bits. Throws {@code Refusal} if there is none. */
    public final Scalar value(int bits) {
        return result(new Evaluator(bits)).number();
    }

    abstract Evaluator.Result result(Evaluator evaluator);

    @Override
    public final boolean equals(@Nullable Object other) {
        if (this instanceof Numeric a && other instanceof Numeric b) {
            return a.sameAs(b);
        }
        return other instanceof Entry entry && text().equals(entry.text()) && roundoff() == entry.roundoff();
    }

    @Override
    public final int hashCode() {
        return text().hashCode();
    }

    @Override
    public final String toString() {
        return text();
    }
}
