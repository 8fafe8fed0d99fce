package cosquare.model.internal.explore;

import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.number.Decimals;
import cosquare.model.internal.number.Gaussian;
import cosquare.model.internal.number.Rounded;
import cosquare.model.internal.work.Refusal;
import java.util.HashMap;
import java.util.Map;

/** The value of a letter in the entries, and the ends of its slider, each as it was typed. */
public record Parameter(Entry value, Entry from, Entry to) {
    /** A slider has at least this many stops. */
    private static final int STOPS = 200;

    /** Throws {@link Refusal} unless the value is a number and the ends are real and in order. */
    public Parameter {
        for (Entry number : new Entry[] {value, from, to}) {
            if (number.problem().isPresent() || !number.parameters().isEmpty()) {
                throw new Refusal("“" + Entry.abridged(number.text()) + "”: "
                        + number.problem().orElse("a number is needed here") + ".");
            }
        }
        double width = real(to) - real(from);
        if (!(width > 1e-9 * Math.max(Math.abs(real(to)), Math.abs(real(from))) && Double.isFinite(width))) {
            throw new Refusal("A range runs from a real number to a larger one.");
        }
    }

    /** Where a new letter starts. θ and φ are angles. */
    public static Parameter initial(String letter) {
        return "θφϕ".contains(letter)
                ? new Parameter(Entry.of("pi/6"), Entry.ZERO, Entry.of("2pi"))
                : new Parameter(Entry.of("1"), Entry.ZERO, Entry.of("4"));
    }

    /** The entries with a value for each of their letters: the one given, or else the initial one. */
    public static Entries bind(Entries template, Map<String, Parameter> given) {
        Map<String, Entry> values = new HashMap<>();
        template.parameters().forEach(letter -> values.put(letter, given.getOrDefault(letter, initial(letter)).value));
        return values.isEmpty() ? template : template.with(values);
    }

    private static double real(Entry entry) {
        return entry.approximate()
                .filter(z -> Math.abs(z.imag()) <= 1e-15 * z.abs())
                .map(Rounded::real)
                .orElse(Double.NaN);
    }

    public double low() {
        return real(from);
    }

    public double high() {
        return real(to);
    }

    /** The value's place on the slider, which is that of its real part. */
    public double position() {
        return Math.max(
                low(), Math.min(high(), value.approximate().map(Rounded::real).orElse(0.0)));
    }

    public Parameter with(Entry other) {
        return new Parameter(other, from, to);
    }

    /** At the stop nearest to a place: a short decimal, or a whole number of degrees if an end of the range is a multiple of π. */
    public Parameter at(double position) {
        double step = (high() - low()) / STOPS;
        if ((from.tex() + to.tex()).contains("\\pi") && step > Math.PI / 400 && step < 1) {
            return with(multipleOfPi(Gaussian.of(Math.round(position * 180 / Math.PI), 0, 180)));
        }
        int scale = (int) Math.ceil(-Math.log10(step));
        return with(Entry.of(Decimals.fixed(position, scale)));
    }

    static Entry multipleOfPi(Gaussian share) {
        String factor = share.realNumerator().toString().replaceAll("^(-?)1$", "$1");
        return share.isZero()
                ? Entry.ZERO
                : Entry.of(factor + "pi" + (share.isIntegral() ? "" : "/" + share.denominator()));
    }
}
