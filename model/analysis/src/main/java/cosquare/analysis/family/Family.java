package cosquare.analysis.family;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.number.Coordinates;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The matrices that a chart runs through. It has one coordinate or two: real letters, a frequency, or the parts of a complex
 * letter. Equal families have the same chart.
 *
 * @param parameters of all the letters; a charted one stands at the start of its range
 */
public record Family(Entries template, Map<String, Parameter> parameters, List<String> charted, Options options) {
    public Family {
        Map<String, Parameter> all = new HashMap<>();
        for (String letter : template.parameters()) {
            Parameter given =
                    Objects.requireNonNullElseGet(parameters.get(letter), () -> Parameter.initial(letter, template));
            all.put(letter, charted.contains(letter) ? given.with(given.from()) : given);
        }
        parameters = Map.copyOf(all);
        charted = List.copyOf(charted);
        options = options.withGamma(false);
    }

    /** The letters of each chart that can be drawn, the most telling first. */
    public static List<List<String>> charts(List<String> letters, Function<String, Parameter> parameters) {
        List<String> real = letters.stream()
                .filter(letter -> parameters.apply(letter).course() != Parameter.Course.COMPLEX)
                .toList();
        List<List<String>> charts = new ArrayList<>();
        letters.stream()
                .filter(letter -> parameters.apply(letter).course() != Parameter.Course.EVEN)
                .forEach(letter -> charts.add(List.of(letter)));
        for (int j = 0; j < real.size(); j++) {
            for (String other : real.subList(j + 1, real.size())) {
                charts.add(List.of(real.get(j), other));
            }
        }
        real.forEach(letter -> charts.add(List.of(letter)));
        return charts.stream().distinct().toList();
    }

    public boolean isComplex() {
        return range(0).course() == Parameter.Course.COMPLEX;
    }

    public boolean isMap() {
        return charted.size() == 2 || isComplex();
    }

    public String letter(int coordinate) {
        return charted.get(Math.min(coordinate, charted.size() - 1));
    }

    public Parameter range(int coordinate) {
        return Objects.requireNonNull(parameters.get(letter(coordinate)));
    }

    /** A coordinate's name in a table. */
    public String name(int coordinate) {
        return switch (range(coordinate).course()) {
            case EVEN, LOGARITHMIC -> letter(coordinate);
            case FREQUENCY -> "ω";
            case COMPLEX -> (coordinate == 0 ? "re " : "im ") + letter(coordinate);
        };
    }

    /** The charted letters at these coordinates. */
    public Map<String, Parameter> at(List<Entry> coordinates) {
        if (isComplex()) {
            return Map.of(letter(0), range(0).placed(coordinates.get(0), coordinates.get(1)));
        }
        return IntStream.range(0, charted.size())
                .boxed()
                .collect(Collectors.toMap(this::letter, k -> range(k).placed(coordinates.get(k))));
    }

    /** The charted letters at the sliders' stops that are nearest to a place. */
    public Map<String, Parameter> near(Coordinates place) {
        return at(
                isMap()
                        ? List.of(
                                range(0).stop(place.x(), Parameter.STOPS / 2),
                                range(1).stop(place.y(), Parameter.STOPS / 2))
                        : List.of(range(0).stop(place.x(), Parameter.STOPS)));
    }

    /** Where some values of the letters lie. A sweep has only an x. */
    public Coordinates place(Function<String, Parameter> values) {
        Parameter second = values.apply(letter(1));
        return new Coordinates(
                values.apply(letter(0)).position(),
                isComplex() ? second.number().imag() : second.position());
    }

    /** Empty where the matrix has no value. */
    Optional<Decomposition> solve(List<Entry> coordinates, Options.Method method) {
        Cancel.check();
        Map<String, Parameter> all = new HashMap<>(parameters);
        all.putAll(at(coordinates));
        try {
            return Optional.of(Engine.decompose(Parameter.bind(template, all), options.withMethod(method)));
        } catch (Refusal undefined) {
            return Optional.empty();
        }
    }

    /** Of one of its matrices, in floating point. */
    Optional<Decomposition> solve(DoubleMatrix matrix) {
        Cancel.check();
        try {
            return Optional.of(Engine.decompose(Entries.of(matrix), options.withMethod(Options.Method.FLOATING)));
        } catch (Refusal undecided) {
            return Optional.empty();
        }
    }

    /** The values of all the letters at a place, in doubles. A sweep has no use for y. */
    Map<String, Rounded> numbers(double x, double y) {
        Map<String, Rounded> numbers = new HashMap<>();
        for (int k = 0; k < charted.size(); k++) {
            double position = k == 0 ? x : y;
            numbers.put(
                    letter(k),
                    switch (range(k).course()) {
                        case EVEN, LOGARITHMIC -> new Rounded(position, 0);
                        case FREQUENCY -> new Rounded(0, position);
                        case COMPLEX -> new Rounded(x, y);
                    });
        }
        parameters.forEach((letter, parameter) -> numbers.computeIfAbsent(letter, unused -> parameter.number()));
        return numbers;
    }

    /** Throws {@link Refusal} for a bad entry, or past an order. */
    void check(int largest, String what) {
        if (template.withoutProblems().order() > largest) {
            throw new Refusal(what + " only up to the limit of order " + largest + ".");
        }
    }
}
