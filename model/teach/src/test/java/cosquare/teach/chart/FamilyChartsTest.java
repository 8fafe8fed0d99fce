package cosquare.teach.chart;

import static cosquare.solve.Forms.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Coordinates;
import cosquare.analysis.family.Family;
import cosquare.analysis.family.FormMap;
import cosquare.analysis.family.Parameter;
import cosquare.analysis.family.Survey;
import cosquare.analysis.family.Sweep;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.scene.figure.Chart;
import cosquare.scene.figure.Role;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamilyChartsTest {
    private static final Options STAR = Options.of(Relation.STAR);

    private static Survey survey(String matrix, Relation relation, String from, String to, Parameter.Course course) {
        Entries template = read(matrix);
        Map<String, Parameter> ranges = new HashMap<>();
        template.parameters()
                .forEach(letter -> ranges.put(letter, new Parameter(Entry.ZERO, Entry.of(from), Entry.of(to), course)));
        Family family = new Family(template, ranges, template.parameters(), Options.of(relation));
        return family.isMap() ? FormMap.of(family, 40) : Sweep.of(family);
    }

    private static Survey map(String matrix, Relation relation) {
        return survey(
                matrix, relation, "-3", "3", matrix.contains("z") ? Parameter.Course.COMPLEX : Parameter.Course.EVEN);
    }

    private static List<String> labels(Survey map) {
        return FamilyCharts.of(map, true).labels().stream()
                .map(label -> label.formula().plain())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
         [1 s; t 1]  | STAR      | two rays / a pair / order 2 / singular / Hermitian
         [1 z; 0 1]  | STAR      | two rays / a pair / order 2 / Hermitian
         [1 z; 0 1]  | TRANSPOSE | a pair / Γ₂ / Γ₁ ⊕ Γ₁
         [s 1; 1 t]  | STAR      | Hermitian (+, +) / Hermitian (+, −) / Hermitian (−, −) / singular
         [s+i*t]     | STAR      | a ray / singular
         """)
    void regionsAndBordersAreNamed(String matrix, Relation relation, String names) {
        assertThat(labels(map(matrix, relation))).containsExactlyInAnyOrder(names.split(" / ", -1));
    }

    @Test
    void bordersLieOnTheirEquations() {
        for (Chart.Curve curve :
                FamilyCharts.of(map("[1 s; t 1]", Relation.STAR), true).curves()) {
            for (Coordinates at : curve.places()) {
                double miss = switch (curve.look().role()) {
                    case BORDER -> Math.abs(at.x() + at.y()) - 2;
                    case SINGULAR -> at.x() * at.y() - 1;
                    default -> at.x() - at.y();
                };
                assertThat(miss).isCloseTo(0, within(0.01));
            }
        }
    }

    @Test
    void eigenvaluesThatNearlyMeetMakeNoBorder() {
        assertThat(labels(map("[1 0.00001; 0 e^(i*s/3)+t/9]", Relation.STAR))).containsExactly("two rays");
    }

    @Test
    void theChartHasABandWhereThereArePhasesAndIsHatchedElsewhere() {
        Chart chart = FamilyCharts.of(survey("[1 t; 0 1]", Relation.STAR, "0", "3", Parameter.Course.EVEN), true);
        assertThat(chart.areas()).extracting(area -> area.look().role()).containsExactly(Role.BAND, Role.HATCH);
        assertThat(chart.areas().get(1).loops().get(0).get(0).x()).isCloseTo(2, within(1e-4));
        assertThat(chart.up().ticks())
                .extracting(tick -> tick.label().plain())
                .containsExactlyInAnyOrder("−90°", "−45°", "0°", "45°", "90°");
        assertThat(chart.across().ticks())
                .extracting(tick -> tick.label().plain())
                .contains("0", "1", "2", "3");
    }

    @Test
    void theReadoutIsUnwrappedAsTheChartIs() {
        Survey sweep = survey("[1/(s+1)^5 0; 0 1/(s+1)^4]", Relation.STAR, "0.01", "100", Parameter.Course.FREQUENCY);
        Parameter at = sweep.family().range(0).at(1);
        Decomposition form = Engine.decompose(Parameter.bind(sweep.family().template(), Map.of("s", at)), STAR);
        assertThat(Readout.of(sweep, letter -> at, form, true).words().plain())
                .isEqualTo("ω = 1: phases −180.0°, −225.0°. Sectorial, centre −202.5°, spread 45.0°.");
    }
}
