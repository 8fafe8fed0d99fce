package cosquare.analysis.family;

import static cosquare.solve.Forms.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Rounded;
import cosquare.analysis.explore.BlockEditor;
import cosquare.analysis.explore.Cloud;
import cosquare.analysis.explore.Nearby;
import cosquare.analysis.explore.NumericalRange;
import cosquare.analysis.theory.FormKind;
import cosquare.analysis.theory.Traits;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.solve.Forms;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private static final Options STAR = Options.of(Relation.STAR);

    private static Sweep sweep(String matrix, String from, String to) {
        return sweep(matrix, from, to, Parameter.Course.EVEN);
    }

    private static Sweep sweep(String matrix, String from, String to, Parameter.Course course) {
        String letter = read(matrix).parameters().get(0);
        return Sweep.of(new Family(
                read(matrix),
                Map.of(letter, new Parameter(Entry.ZERO, Entry.of(from), Entry.of(to), course)),
                List.of(letter),
                STAR));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1 t; 0 1]           | -2.7 | 3.1 | -2: Delta2(-i) / 0: Delta1, Delta1 / 2: Delta2(-i)
            [1 t; 0 2]           | 0.1  | 4   | sqrt(8): Delta2(-i)
            [1 0; 0 (3t-1)*i]    | 0    | 1   | 1/3: Delta1, J1
            [1 0; 0 e^(i*t)]     | 1    | 4   | pi: Delta1, Delta1(-1)
            [1 1/t; 0 1]         | 0    | 1   | 1/2: Delta2(-i)
            [1 2.0001-(t-1.21)^2*100; 0 1] | 1.1 | 1.3 | 1.209: Delta2(-i) / 1.211: Delta2(-i)
            [1 0; 0 (t-1.111)*(t-1.112)*i] | 0 | 4 | 1.111: Delta1, J1 / 1.112: Delta1, J1
            """)
    void changesAreFoundAndNamedExactly(String matrix, String from, String to, String expected) {
        List<Sweep.Change> changes = sweep(matrix, from, to).changes();
        String[] wanted = expected.split(" / |: ", -1);
        assertThat(changes).hasSize(wanted.length / 2);
        for (int k = 0; k < changes.size(); k++) {
            assertThat(changes.get(k).value().text()).isEqualTo(wanted[2 * k]);
            Forms.assertBlocks(changes.get(k).blocks(), wanted[2 * k + 1], 1e-30);
        }
    }

    @Test
    void aChangeWithNoShortNameStillShowsItsDegenerateForm() {
        Sweep sweep = sweep("[1 t^3+t; 0 2]", "0.5", "2");
        assertThat(sweep.changes()).hasSize(1);
        Entries there = Parameter.bind(
                read("[1 t^3+t; 0 2]"),
                Map.of("t", sweep.family().range(0).with(sweep.changes().get(0).value())));
        Decomposition form = Engine.decompose(there, STAR);
        assertThat(form.options().method()).isEqualTo(Options.Method.FLOATING);
        Forms.assertBlocks(form.blocks(), "Delta2(-i)", 1e-6);
    }

    @Test
    void twoRaysSwingApartAndAPairGoesOn() {
        List<Branch> branches = sweep("[1 t; 0 1]", "0", "3").branches();
        assertThat(branches).extracting(Branch::isRay).containsExactly(true, true, false);
        for (Branch.Waypoint place : branches.get(0).places()) {
            assertThat(Math.abs(place.angle())).isCloseTo(Math.asin(place.at() / 2), within(1e-6));
        }
        assertThat(branches.get(0)
                        .places()
                        .get(branches.get(0).places().size() - 1)
                        .at())
                .isCloseTo(2, within(1e-3));
    }

    @Test
    void thePhaseIsUnwrappedPastHalfATurn() {
        for (Sweep.Sample sample :
                sweep("[1/(s+1)^5]", "0.01", "100", Parameter.Course.FREQUENCY).samples()) {
            assertThat(sample.phases().orElseThrow().centre()).isCloseTo(-5 * Math.atan(sample.at()), within(1e-9));
        }
    }

    @Test
    void theCentreIsCarriedAcrossAGapOfMoreThanHalfATurn() {
        List<Sweep.Sample> samples =
                sweep("[e^(i*t) (3-(t-4)^2/9)*e^(i*t); 0 e^(i*t)]", "0", "8").samples();
        for (Sweep.Sample sample : samples) {
            if (Math.abs(Math.abs(sample.at() - 4) - 3) > 1e-6) {
                assertThat(sample.phases().isPresent()).isEqualTo(Math.abs(sample.at() - 4) > 3);
            }
            sample.phases().ifPresent(phases -> assertThat(phases.centre()).isCloseTo(sample.at(), within(1e-6)));
        }
    }

    @Test
    void aSharpResonanceGetsCloserSamples() {
        List<Sweep.Sample> samples = sweep("[1/(s^2+0.002s+1.1)]", "0.01", "100", Parameter.Course.FREQUENCY)
                .samples();
        for (int k = 1; k < samples.size(); k++) {
            assertThat(samples.get(k - 1).centre() - samples.get(k).centre()).isBetween(0.0, Math.toRadians(3));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [1/(s+1)]      | s | FREQUENCY   | i
        [1 s; 0 1]     | s | EVEN        | 1
        [1 s; 1/s t]   | s | EVEN        | 1
        [1/(i*w+1)]    | w | LOGARITHMIC | 1
        [ω]            | ω | LOGARITHMIC | 1
        [1 z; 0 1]     | z | COMPLEX     | 1
        """)
    void aLetterStartsOnTheCourseThatSuitsIt(String matrix, String letter, Parameter.Course course, String value) {
        Parameter start = Parameter.initial(letter, read(matrix));
        assertThat(start.course()).isEqualTo(course);
        assertThat(start.value().text()).isEqualTo(value);
    }

    @Test
    void perturbingABorderMeetsBothSidesAndAGenericFormOnlyItself() {
        Cloud border = Cloud.of(read("[1 2; 0 1]").doubles().orElseThrow(), 1e-6, Relation.STAR);
        assertThat(border.met())
                .extracting(Map.Entry::getKey)
                .containsExactlyInAnyOrder(
                        FormKind.generic(2, 0, Relation.STAR), FormKind.generic(2, 1, Relation.STAR));
        assertThat(border.met()).allSatisfy(kind -> assertThat(kind.getValue()).isBetween(180, 270));
        assertThat(Cloud.of(read("[1 0; 0 1]").doubles().orElseThrow(), 1e-10, Relation.STAR)
                        .met())
                .containsExactly(Map.entry(FormKind.generic(2, 0, Relation.STAR), 450));
        assertThat(Cloud.of(read("[1 0; 0 -1]").doubles().orElseThrow(), 1e-10, Relation.STAR)
                        .met())
                .hasSize(2);
    }

    @Test
    void slidersStopAtShortValues() {
        assertThat(Parameter.initial("t", read("[t]")).at(1.99731).value().text())
                .isEqualTo("2");
        assertThat(Parameter.initial("θ", read("[θ]")).at(2.094).value().text()).isEqualTo("2pi/3");
    }

    @Test
    void aSnappedRayIsRebuiltAtItsExactAngle() {
        Entries rebuilt = new BlockEditor(Forms.solve("[1 2; 0 1]", Relation.STAR), Set.of(0))
                .rebuilt(Nearby.ray(0.53, true), 0.003);
        Forms.assertBlocks(Engine.decompose(rebuilt, STAR).blocks(), "Delta2(sqrt(3)+i)", 1e-30);
    }

    @Test
    void theOutermostRaysTouchTheNumericalRange() {
        var form = Forms.solve("[2 1+i; 0 1+i]", Relation.STAR);
        List<Value> sector = Traits.sector(form.blocks());
        Rounded touch = NumericalRange.farthest(
                DoubleMatrix.of(form.matrix()), sector.get(1).angle() + Math.PI / 2);
        assertThat(Value.of(touch).angle()).isCloseTo(sector.get(1).angle(), within(1e-10));
    }

    @Test
    void aJordanBlockOfSizeTwoBurstsLikeASquareRoot() {
        DoubleMatrix a = read("[1 2; 0 1]").doubles().orElseThrow();
        assertThat(spread(a, 1e-4) / spread(a, 1e-8)).isCloseTo(100, within(5.0));
    }

    private static double spread(DoubleMatrix a, double epsilon) {
        return Cloud.of(a, epsilon, Relation.STAR).values().stream()
                .mapToDouble(z -> Math.hypot(z.real() + 1, z.imag()))
                .max()
                .orElseThrow();
    }
}
