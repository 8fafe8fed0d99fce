package cosquare.teach.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Coordinates;
import cosquare.analysis.explore.TurningCurves;
import cosquare.analysis.generate.Genre;
import cosquare.scene.figure.Chart;
import cosquare.solve.Forms;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TurningChartTest {
    private static Chart chart(String matrix) {
        return TurningChart.of(TurningCurves.of(Forms.solve(matrix, Relation.STAR)), true);
    }

    @Test
    void aChainOfTwoTouchesFromBelow() {
        Chart chart = chart("1 2\n0 1");
        for (int k = 0; k < 2; k++) {
            for (Coordinates place : chart.curves().get(k).places()) {
                assertThat(place.y()).isCloseTo(2 * k - 1 - Math.sin(place.x()), within(1e-12));
            }
        }
        assertThat(chart.dots())
                .map(dot ->
                        dot.symbol() + " " + Math.round(Math.toDegrees(dot.at().x())) + " "
                                + dot.label().plain())
                .containsExactly("HOLLOW 90 ", "FILLED 270 −iΔ₂");
        assertThat(chart.caption().plain()).contains("touches zero from below").doesNotContain("falls", "logarithmic");
    }

    @Test
    void curvesThatCrossGoStraightOn() {
        Chart.Curve first = chart("1 0\n0 2+3i").curves().get(0);
        for (Coordinates place : first.places()) {
            assertThat(place.y()).isCloseTo(-Math.sin(place.x()), within(1e-12));
        }
    }

    @Test
    void theCaptionSpeaksOfThisMatrix() {
        assertThat(chart("1 0\n0 -1").caption().plain())
                .contains("falls", "Opposite rays")
                .doesNotContain("touches");
        assertThat(chart("1 0\n0 i").caption().plain()).doesNotContain("Opposite", "pair", "singular");
        assertThat(chart("0 1\n2 0").caption().plain()).isEqualTo("There are no rays, and no curve reaches zero.");
        assertThat(chart("0 1 0\n0 0 1\n0 0 0").caption().plain()).contains("no rays", "one curve on zero");
        assertThat(chart("0 0\n0 0").caption().plain()).isEqualTo("The matrix is zero, and so is every curve.");
        assertThat(chart("1000 0\n0 i").caption().plain()).contains("logarithmic");
    }

    @Property(tries = 25, seed = "2")
    void curvesPassThroughTheDots(
            @ForAll Genre family, @ForAll @IntRange(min = 2, max = 7) int order, @ForAll long seed) {

        Decomposition form = Engine.decompose(family.generate(order, Relation.STAR, seed), Options.of(Relation.STAR));
        Chart chart = TurningChart.of(TurningCurves.of(form), seed % 2 == 0);
        for (Chart.Dot dot : chart.dots()) {
            assertThat(chart.curves().stream().flatMap(curve -> curve.places().stream()))
                    .anyMatch(place -> Math.abs(place.x() - dot.at().x()) < 1e-5
                            && Math.abs(place.y()) < 1e-5 * chart.up().to());
        }
    }
}
