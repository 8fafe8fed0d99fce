package cosquare.teach.chart;

import cosquare.analysis.family.Family;
import cosquare.analysis.family.FormMap;
import cosquare.analysis.family.Parameter;
import cosquare.analysis.family.Survey;
import cosquare.analysis.family.Sweep;
import cosquare.scene.figure.Axis;
import cosquare.scene.figure.Chart;
import cosquare.scene.formula.Formula;
import cosquare.teach.words.EntryFormula;

/** The chart of a sweep or a map, and what the two share. */
public final class FamilyCharts {
    private FamilyCharts() {}

    public static Chart of(Survey survey, boolean degrees) {
        return survey instanceof Sweep sweep
                ? new SweepChart(sweep, degrees).chart()
                : new MapChart((FormMap) survey).chart();
    }

    public static String title(Family family) {
        return (family.isMap() ? "Map of " : "Sweep of ") + String.join(" and ", family.charted());
    }

    static Formula name(Family family, int coordinate) {
        return family.isComplex()
                ? new Formula.Applied(coordinate == 0 ? "Re" : "Im", EntryFormula.letter(family.letter(coordinate)))
                : EntryFormula.letter(family.name(coordinate));
    }

    static Axis axis(Family family, int coordinate) {
        Parameter range = family.range(coordinate);
        var title = name(family, coordinate);
        if (range.course().isLogarithmic()) {
            return Axis.logarithmic(title, range.low(), range.high());
        }
        return range.countsInPi()
                ? Axis.angles(title, range.low(), range.high(), false)
                : Axis.even(title, range.low(), range.high());
    }
}
