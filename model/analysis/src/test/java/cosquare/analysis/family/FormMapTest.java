package cosquare.analysis.family;

import static cosquare.solve.Forms.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.analysis.theory.FormKind;
import cosquare.export.data.Report;
import cosquare.input.entry.Doubles;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.scene.figure.Chart;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormMapTest {
    private static FormMap map(String matrix, Relation relation) {
        Entries template = read(matrix);
        List<String> letters = template.parameters();
        Parameter range = new Parameter(
                Entry.ZERO,
                Entry.of("-3"),
                Entry.of("3"),
                letters.size() == 1 ? Parameter.Course.COMPLEX : Parameter.Course.EVEN);
        return FormMap.of(
                new Family(
                        template,
                        letters.stream().collect(Collectors.toMap(letter -> letter, letter -> range)),
                        letters,
                        Options.of(relation)),
                40);
    }

    private static List<String> labels(FormMap map) {
        return map.chart(true).labels().stream()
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
    void everyNodeHasTheKindThatTheEngineFinds() {
        FormMap map = map("[1 s 0 1; t 2 1 0; 0 i -1 s; 1 0 t 1+i]", Relation.STAR);
        assertThat(map.nodes().stream().map(FormMap.Node::kind).distinct().count())
                .isGreaterThan(1);
        for (int k = 0; k < map.nodes().size(); k += 17) {
            FormMap.Node node = map.nodes().get(k);
            assertThat(map.family()
                            .solve(
                                    List.of(
                                            Entry.of(node.place().x(), 0),
                                            Entry.of(node.place().y(), 0)),
                                    Options.Method.FLOATING)
                            .map(FormKind::of))
                    .contains(node.kind());
        }
    }

    @Test
    void bordersLieOnTheirEquations() {
        for (Chart.Curve curve : map("[1 s; t 1]", Relation.STAR).chart(true).curves()) {
            for (Chart.Position at : curve.places()) {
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
         [1 s; t 1] | 2.04 | 0.01  | −iΔ₂
         [1 s; t 1] | 0.42 | 2.5   | J₂(0)
         [1 z; 0 1] | 1.9  | 0.52  | −iΔ₂
         [1 z; 0 1] | 0.05 | -0.05 | Δ₁ ⊕ Δ₁
         """)
    void thePointSnapsToABorderWhereTheFormIsExact(String matrix, double x, double y, String form) {
        FormMap map = map(matrix, Relation.STAR);
        Decomposition there = Engine.decompose(
                Parameter.bind(read(matrix), map.snapped(new Chart.Position(x, y), 0.03)), Options.of(Relation.STAR));
        assertThat(Report.form(there.blocks())).isEqualTo(form);
        assertThat(there.certainty()).isIn(Certainty.PROVED, Certainty.CONFIRMED);
    }

    @Test
    void awayFromTheBordersThePointTakesShortValues() {
        assertThat(map("[1 z; 0 1]", Relation.STAR)
                        .snapped(new Chart.Position(0.7312, -1.0004), 0.03)
                        .get("z")
                        .value()
                        .text())
                .isEqualTo("0.73-i");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sqrt(z)",
                "log(z)",
                "z^(1/3)",
                "z^-2",
                "2^z",
                "sin(z)+cos(z)*tan(z)",
                "conj(z)/abs(z)",
                "e^(i*pi*z)"
            })
    void doublesAgreeWithThePreciseValues(String entry) {
        Entries template = Entries.of(List.of(List.of(entry)));
        for (Rounded z : List.of(new Rounded(-1.5, 0), new Rounded(0.25, -0.75), new Rounded(2, 0))) {
            Scalar precise =
                    template.with(Map.of("z", Entry.of(z))).evaluate(64).get(0, 0);
            assertThat(Rounded.of(new Doubles(template)
                                    .at(Map.of("z", z))
                                    .orElseThrow()
                                    .get(0, 0)
                                    .subtract(precise))
                            .abs())
                    .isLessThan(1e-12);
        }
    }
}
