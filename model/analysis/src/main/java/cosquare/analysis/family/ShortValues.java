package cosquare.analysis.family;

import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Gaussian;
import cosquare.input.entry.Entry;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Short names for a number that a search has found. Exact arithmetic then has the last word. */
final class ShortValues {
    private static final int LARGEST_DENOMINATOR = 100;
    private static final int MOST_PLACES = 8;

    private ShortValues() {}

    /** The simplest fraction, multiple of π, square root of a fraction and decimal that are within reach of a number. */
    static Stream<Entry> near(double x, double reach) {
        return Stream.of(
                        fraction(x, 1, reach).map(ShortValues::written),
                        fraction(x / Math.PI, 1 / Math.PI, reach).map(ShortValues::multipleOfPi),
                        fraction(x * x, 2 * Math.abs(x), reach)
                                .map(square -> Entry.of((x < 0 ? "-" : "") + "sqrt(" + square + ")")),
                        IntStream.rangeClosed(2, MOST_PLACES)
                                .mapToObj(places -> Decimals.fixed(x, places))
                                .filter(text -> Math.abs(Double.parseDouble(text) - x) <= 1e-9 * Math.abs(x))
                                .findFirst()
                                .map(Entry::of))
                .flatMap(Optional::stream)
                .filter(value -> Math.abs(value.approximate().orElseThrow().real() - x) <= reach)
                .distinct();
    }

    /** As a decimal, if one or two places hold it and it is no simpler as a fraction. */
    private static Entry written(Gaussian fraction) {
        int below = fraction.denominator().intValue();
        return below > 4 && 100 % below == 0 ? Entry.of(Decimals.fixed(fraction.real(), 2)) : Entry.of(fraction);
    }

    private static Optional<Gaussian> fraction(double x, double slope, double reach) {
        return Stream.of(Math.min(1e-8, reach), reach)
                .flatMap(within -> IntStream.rangeClosed(1, LARGEST_DENOMINATOR)
                        .filter(below ->
                                Math.abs(x) < 1e12 && Math.abs(x - Math.rint(x * below) / below) <= within * slope)
                        .mapToObj(below -> Gaussian.of(Math.round(x * below), 0, below)))
                .findFirst();
    }

    static Entry multipleOfPi(Gaussian share) {
        String factor = share.realNumerator().toString().replaceAll("^(-?)1$", "$1");
        return share.isZero()
                ? Entry.ZERO
                : Entry.of(factor + "pi" + (share.isIntegral() ? "" : "/" + share.denominator()));
    }

    /** With 17 digits, so that it is taken as rounded data. */
    static Entry rounded(double x) {
        return Entry.of(new BigDecimal(x).round(new MathContext(17)).toString().replace('E', 'e'));
    }
}
