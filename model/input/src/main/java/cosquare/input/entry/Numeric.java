package cosquare.input.entry;

import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Rounded;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.Set;

/** An entry held as two doubles, which stand for their shortest decimals. A million of these take 32 MB. */
final class Numeric extends Entry {
    static final double DOUBLE = 0x1p-53;
    static final double SINGLE = 0x1p-24;

    /** A float with this many digits is taken for a rounded number. */
    private static final int SINGLE_DIGITS = 7;

    private final double re;
    private final double im;
    private final boolean single;

    private Numeric(double re, double im, boolean single) {
        this.re = re + 0.0;
        this.im = im + 0.0;
        this.single = single;
    }

    static Entry of(double re, double im, boolean single) {
        if (Double.isFinite(re) && Double.isFinite(im)) {
            return new Numeric(re, im, single);
        }
        return Entry.of(Double.isNaN(re) || Double.isNaN(im) ? "NaN" : "Inf");
    }

    static Entry ofFloats(float re, float im) {
        double x = Double.parseDouble(Float.toString(re));
        double y = Double.parseDouble(Float.toString(im));
        return of(x, y, hasDigits(x, SINGLE_DIGITS) || hasDigits(y, SINGLE_DIGITS));
    }

    static String text(BigDecimal re, BigDecimal im) {
        if (im.signum() == 0) {
            return Decimals.text(re);
        }
        String imaginary = (im.abs().compareTo(BigDecimal.ONE) == 0 ? "" : Decimals.text(im.abs())) + "i";
        return (re.signum() == 0 ? "" : Decimals.text(re))
                + (im.signum() < 0 ? "-" : re.signum() == 0 ? "" : "+")
                + imaginary;
    }

    /** Before Java 19, {@link Double#toString} now and then gives more digits than are needed. */
    private static BigDecimal shortest(double x) {
        BigDecimal printed = BigDecimal.valueOf(x).stripTrailingZeros();
        for (int digits = 15; digits < printed.precision(); digits++) {
            BigDecimal shorter = printed.round(new MathContext(digits));
            if (shorter.doubleValue() == x) {
                return shorter.stripTrailingZeros();
            }
        }
        return printed;
    }

    private static boolean hasDigits(double x, int digits) {
        boolean smallInteger = x == Math.rint(x) && Math.abs(x) <= Math.pow(10, digits + 1);
        return !smallInteger && Double.isFinite(x) && shortest(x).precision() >= digits;
    }

    boolean isSingle() {
        return single;
    }

    boolean sameAs(Numeric other) {
        return re == other.re && im == other.im && single == other.single;
    }

    @Override
    public String text() {
        return text(shortest(re), shortest(im));
    }

    @Override
    public Optional<String> problem() {
        return Optional.empty();
    }

    @Override
    public Optional<Expression> expression() {
        return Optional.of(Parser.parse(text()));
    }

    @Override
    public Set<String> parameters() {
        return Set.of();
    }

    @Override
    public double roundoff() {
        return single ? SINGLE : hasDigits(re, 15) || hasDigits(im, 15) ? DOUBLE : 0;
    }

    @Override
    public Optional<Rounded> approximate() {
        return Optional.of(new Rounded(re, im));
    }

    @Override
    public boolean isIntegral() {
        return re == Math.rint(re) && im == Math.rint(im);
    }

    @Override
    Evaluator.Result result(Evaluator evaluator) {
        return evaluator.exactly(shortest(re), shortest(im));
    }
}
