package cosquare.analysis.family;

import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Expression;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The value of a letter in the entries, and the ends of its slider, each as it was typed. */
public record Parameter(Entry value, Entry from, Entry to, Course course) {
    /** A slider has at least this many stops. */
    static final int STOPS = 200;

    /** Where the letter runs. */
    public enum Course {
        /** Along the real axis, in even steps. */
        EVEN,
        LOGARITHMIC,
        /** Up the imaginary axis, as s = iω does. The range is that of ω, and is logarithmic. */
        FREQUENCY,
        /** Over a square of the complex plane. The range is that of both parts. */
        COMPLEX;

        public boolean isLogarithmic() {
            return this == LOGARITHMIC || this == FREQUENCY;
        }
    }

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
        if (course.isLogarithmic() && !(real(from) > 1e-100 && real(to) < 1e100)) {
            throw new Refusal("A logarithmic range must start above 0, and lie between 1e-100 and 1e100.");
        }
    }

    public Parameter(Entry value, Entry from, Entry to) {
        this(value, from, to, Course.EVEN);
    }

    /** Where a letter starts. θ and φ are angles, z is complex, and ω is a frequency, as are w and s/i in a transfer matrix. */
    public static Parameter initial(String letter, Entries template) {
        if ("θφϕ".contains(letter)) {
            return new Parameter(Entry.of("pi/6"), Entry.ZERO, Entry.of("2pi"));
        }
        Parameter plain = new Parameter(Entry.of("1"), Entry.ZERO, Entry.of("4"));
        boolean transfer = "sw".contains(letter) && Transfer.isFunctionOf(template, letter);
        if (transfer || letter.equals("ω")) {
            return plain.along(letter.equals("s") ? Course.FREQUENCY : Course.LOGARITHMIC);
        }
        return letter.equals("z") ? plain.along(Course.COMPLEX) : plain;
    }

    /** The entries with a value for each of their letters: the one given, or else the initial one. */
    public static Entries bind(Entries template, Map<String, Parameter> given) {
        Map<String, Entry> values = new HashMap<>();
        for (String letter : template.parameters()) {
            values.put(letter, Objects.requireNonNullElseGet(given.get(letter), () -> initial(letter, template)).value);
        }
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

    /** The value as a double, or 0 if it is out of a double's range. */
    public Rounded number() {
        return value.approximate().orElse(new Rounded(0, 0));
    }

    /** The value's place on the slider: its real part, or ω. It may lie outside the range. */
    public double position() {
        return course == Course.FREQUENCY ? number().imag() : number().real();
    }

    /** Whether the value lies on the line that the slider runs along. */
    public boolean isOnCourse() {
        return course == Course.COMPLEX || Math.abs(position()) >= (1 - 1e-15) * number().abs();
    }

    /** How far along the range a position is, from 0 to 1. */
    public double share(double position) {
        double inside = Math.max(low(), Math.min(high(), position));
        return course.isLogarithmic()
                ? Math.log(inside / low()) / Math.log(high() / low())
                : (inside - low()) / (high() - low());
    }

    /** The position that is so far along the range. */
    public double position(double share) {
        if (share == 1) {
            return high();
        }
        return course.isLogarithmic() ? low() * Math.pow(high() / low(), share) : low() + share * (high() - low());
    }

    public Parameter with(Entry other) {
        return new Parameter(other, from, to, course);
    }

    /** With what was typed. A real letter that is given a complex value becomes a complex letter. */
    public Parameter typed(Entry otherValue, Entry otherFrom, Entry otherTo) {
        Parameter next = new Parameter(otherValue, otherFrom, otherTo, course);
        return course == Course.EVEN && !next.isOnCourse() && !otherValue.equals(value)
                ? next.along(Course.COMPLEX)
                : next;
    }

    /** On another course, with a range that suits it. */
    public Parameter along(Course other) {
        if (other == course) {
            return this;
        }
        if (other == Course.COMPLEX) {
            Entry reach = Entry.of(Math.max(3, Math.ceil(Math.min(number().abs(), 1e15))), 0);
            return new Parameter(value, Entry.of("-" + reach.text()), reach, other);
        }
        boolean fits = !other.isLogarithmic() || (low() > 1e-100 && high() < 1e100);
        Parameter range = new Parameter(value, fits ? from : Entry.of("0.01"), fits ? to : Entry.of("100"), other);
        boolean inside = position() >= range.low() && position() <= range.high();
        return inside && range.isOnCourse() && other != Course.FREQUENCY
                ? range
                : range.at(inside ? position() : range.position(0.5));
    }

    /** At the stop that is nearest to a position. */
    public Parameter at(double position) {
        return placed(stop(position, STOPS));
    }

    /** With this real number for its position. */
    public Parameter placed(Entry position) {
        return switch (course) {
            case EVEN, LOGARITHMIC -> with(position);
            case FREQUENCY -> placed(Entry.ZERO, position);
            case COMPLEX -> placed(position, Entry.of(number().imag(), 0));
        };
    }

    /** With these real and imaginary parts. */
    public Parameter placed(Entry re, Entry im) {
        if (real(im) == 0) {
            return with(re);
        }
        String size = im.text().replaceFirst("^-", "");
        String imaginary = size.equals("1") ? "i" : size.matches("[\\d.]+") ? size + "i" : "i*" + size;
        String sign = real(im) < 0 ? "-" : real(re) == 0 ? "" : "+";
        return with(Entry.of((real(re) == 0 ? "" : re.text()) + sign + imaginary));
    }

    /** The nearest of at least so many stops: short decimals, or whole degrees if an end of the range is a multiple of π. */
    Entry stop(double position, int stops) {
        double step = position(share(position) + 1.0 / stops) - position(share(position));
        if (countsInPi() && step > Math.PI / 400 && step < 1) {
            int degrees = step > Math.PI / 90 ? 5 : 1;
            return ShortValues.multipleOfPi(
                    Gaussian.of(degrees * Math.round(Math.toDegrees(position) / degrees), 0, 180));
        }
        return Entry.of(Decimals.fixed(position, (int) Math.ceil(-Math.log10(step) - 1e-9)));
    }

    public boolean countsInPi() {
        List<Expression> parts = new ArrayList<>();
        Stream.of(from, to).flatMap(end -> end.expression().stream()).forEach(end -> end.visit(parts::add));
        return !course.isLogarithmic() && parts.contains(Expression.Constant.PI);
    }
}
