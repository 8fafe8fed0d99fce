package cosquare.teach.chart;

import cosquare.analysis.family.Family;
import cosquare.analysis.family.Parameter;
import cosquare.analysis.family.ShortValues;
import cosquare.analysis.family.Survey;
import cosquare.analysis.family.Sweep;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Rounded;
import cosquare.analysis.theory.FormKind;
import cosquare.analysis.theory.Phases;
import cosquare.teach.words.Finding;
import cosquare.input.entry.Entry;
import cosquare.scene.figure.Chart;
import cosquare.scene.formula.Tex;
import cosquare.solve.trace.Decomposition;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What a chart's cursor stands on. It is read from the form there, not from the chart's samples.
 *
 * @param words prose with $inline TeX$
 */
public record Readout(Chart.Cursor cursor, String words) {
    private static final int MOST_LISTED = 6;

    /** Before the form is known. */
    public static Readout of(Family family, Function<String, Parameter> values) {
        Chart.Position place = family.place(values);
        String at = family.charted().stream()
                .map(letter -> stated(letter, values.apply(letter)))
                .collect(Collectors.joining(", "));
        return new Readout(
                new Chart.Cursor(place.x(), family.isMap() ? List.of(place.y()) : List.of(), !family.isMap(), ""), at);
    }

    public static Readout of(Survey survey, Function<String, Parameter> values, Decomposition form, boolean degrees) {
        Readout bare = of(survey.family(), values);
        String kind = bare.words + ": " + FormKind.of(form).words() + ".";
        if (!(survey instanceof Sweep sweep) || form.relation() != Relation.STAR) {
            return new Readout(bare.cursor, kind);
        }
        double x = bare.cursor.x();
        Phases phases = Phases.of(form.blocks())
                .map(found -> found.near(sweep.near(x).centre()))
                .orElse(null);
        if (phases == null) {
            return new Readout(bare.cursor, bare.words + ": no phases. " + Finding.whyNoPhases(form.blocks()));
        }
        List<Double> all = phases.radians();
        String listed = all.size() > MOST_LISTED
                ? angle(all.get(0), degrees) + ", …, " + angle(all.get(all.size() - 1), degrees)
                : all.stream().map(phase -> angle(phase, degrees)).collect(Collectors.joining(", "));
        boolean charted = values.apply(survey.family().charted().get(0)).isOnCourse();
        return new Readout(
                new Chart.Cursor(x, charted ? all : List.of(), true, ""),
                bare.words + (all.size() == 1 ? ": phase " : ": phases ") + listed + ". " + sector(phases, degrees));
    }

    /** A sentence with the class, the centre and the spread. */
    public static String sector(Phases phases, boolean degrees) {
        String kind = phases.kind().label();
        return kind.substring(0, 1).toUpperCase(Locale.ROOT)
                + kind.substring(1)
                + (phases.radians().size() == 1
                        ? "."
                        : ", centre " + angle(phases.centre(), degrees) + ", spread "
                                + angle(phases.spread(), degrees).replace("{+}", "") + ".");
    }

    private static String stated(String letter, Parameter parameter) {
        if (parameter.course() == Parameter.Course.FREQUENCY && parameter.isOnCourse()) {
            String rounded = Tex.number(new Rounded(parameter.position(), 0));
            boolean whole = new BigDecimal(parameter.position())
                            .round(new MathContext(Tex.DIGITS))
                            .doubleValue()
                    == parameter.position();
            return "$\\omega " + (whole ? "= " : "\\approx ") + rounded + "$";
        }
        return "$" + Entry.of(letter).tex() + ShortValues.stated(parameter.value()) + "$";
    }

    private static String angle(double radians, boolean degrees) {
        BigDecimal shown = degrees ? Decimals.padded(Math.toDegrees(radians), 1) : Decimals.padded(radians, 3);
        return "$" + (shown.signum() > 0 ? "{+}" : shown.signum() < 0 ? "{-}" : "")
                + shown.abs().toPlainString() + (degrees ? "^{\\circ}$" : "$");
    }
}
