package cosquare.teach.chart;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Coordinates;
import cosquare.analysis.family.Family;
import cosquare.analysis.family.Parameter;
import cosquare.analysis.family.Survey;
import cosquare.analysis.family.Sweep;
import cosquare.analysis.theory.FormKind;
import cosquare.analysis.theory.Phases;
import cosquare.scene.figure.Chart;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Wording;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.words.EntryFormula;
import cosquare.teach.words.KindWords;
import cosquare.teach.words.PhaseWords;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;

/** What a chart's cursor stands on. It is read from the form there, not from the chart's samples. */
public record Readout(Chart.Cursor cursor, Sentence words) {
    /** Before the form is known. */
    public static Readout of(Family family, Function<String, Parameter> values) {
        Coordinates place = family.place(values);
        return new Readout(
                new Chart.Cursor(
                        place.x(), family.isMap() ? List.of(place.y()) : List.of(), !family.isMap(), Formula.empty()),
                Sentence.joined(
                        ", ",
                        family.charted().stream()
                                .map(letter -> Sentence.of(stated(letter, values.apply(letter))))
                                .toList()));
    }

    public static Readout of(Survey survey, Function<String, Parameter> values, Decomposition form, boolean degrees) {
        Readout bare = of(survey.family(), values);
        if (!(survey instanceof Sweep sweep) || form.relation() != Relation.STAR) {
            return new Readout(
                    bare.cursor, Wording.sentence("readout.kind", bare.words, KindWords.of(FormKind.of(form))));
        }
        double x = bare.cursor.x();
        Phases phases = Phases.of(form.blocks())
                .map(found -> found.near(sweep.near(x).centre()))
                .orElse(null);
        if (phases == null) {
            return new Readout(
                    bare.cursor, Wording.sentence("readout.none", bare.words, PhaseWords.whyNone(form.blocks())));
        }
        boolean charted = values.apply(survey.family().charted().get(0)).isOnCourse();
        return new Readout(
                new Chart.Cursor(x, charted ? phases.radians() : List.of(), true, Formula.empty()),
                Wording.sentence(
                        phases.radians().size() == 1 ? "readout.phase" : "readout.phases",
                        bare.words,
                        PhaseWords.listed(phases, degrees),
                        PhaseWords.sector(phases, degrees)));
    }

    private static Formula stated(String letter, Parameter parameter) {
        if (parameter.course() == Parameter.Course.FREQUENCY && parameter.isOnCourse()) {
            BigDecimal shown = new BigDecimal(parameter.position()).round(new MathContext(Numbers.DIGITS));
            Formula digits = Numbers.decimal(shown);
            return Formula.of(
                    "ω = ‹1›", shown.doubleValue() == parameter.position() ? digits : new Formula.Approximate(digits));
        }
        return EntryFormula.stated(EntryFormula.letter(letter), parameter.value());
    }
}
