package cosquare.analysis.family;

import static cosquare.solve.Forms.read;
import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Coordinates;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.analysis.theory.FormKind;
import cosquare.input.entry.Doubles;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.solve.Forms;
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

    @Test
    void everyNodeHasTheKindThatTheEngineFinds() {
        FormMap map = map("[1 s 0 1; t 2 1 0; 0 i -1 s; 1 0 t 1+i]", Relation.STAR);
        assertThat(map.nodes().stream().map(FormMap.GridPoint::kind).distinct().count())
                .isGreaterThan(1);
        for (int k = 0; k < map.nodes().size(); k += 17) {
            FormMap.GridPoint node = map.nodes().get(k);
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
         [1 s; t 1] | 2.04 | 0.01  | Delta2(-i)
         [1 s; t 1] | 0.42 | 2.5   | J2
         [1 z; 0 1] | 1.9  | 0.52  | Delta2(-i)
         [1 z; 0 1] | 0.05 | -0.05 | Delta1, Delta1
         """)
    void thePointSnapsToABorderWhereTheFormIsExact(String matrix, double x, double y, String form) {
        FormMap map = map(matrix, Relation.STAR);
        Decomposition there = Engine.decompose(
                Parameter.bind(read(matrix), map.snapped(new Coordinates(x, y), 0.03)), Options.of(Relation.STAR));
        Forms.assertBlocks(there.blocks(), form, 1e-30);
        assertThat(there.certainty()).isIn(Certainty.PROVED, Certainty.CONFIRMED);
    }

    @Test
    void awayFromTheBordersThePointTakesShortValues() {
        assertThat(map("[1 z; 0 1]", Relation.STAR)
                        .snapped(new Coordinates(0.7312, -1.0004), 0.03)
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
