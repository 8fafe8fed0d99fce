package cosquare.model.internal.explore;

import static cosquare.model.internal.Forms.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cosquare.model.internal.Forms;
import cosquare.model.internal.engine.Engine;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.export.Report;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.form.Value;
import cosquare.model.internal.matrix.DoubleMatrix;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.number.Rounded;
import cosquare.model.internal.theory.Traits;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private static final Options STAR = Options.of(Relation.STAR);

    private static Sweep sweep(String matrix, String from, String to) {
        return Sweep.of(read(matrix), Map.of("t", new Parameter(Entry.ZERO, Entry.of(from), Entry.of(to))), "t", STAR);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1 t; 0 1]           | -2.7 | 3.1 | -2: −iΔ₂ / 0: Δ₁ ⊕ Δ₁ / 2: −iΔ₂
            [1 t; 0 2]           | 0.1  | 4   | sqrt(8): −iΔ₂
            [1 0; 0 (3t-1)*i]    | 0    | 1   | 1/3: Δ₁ ⊕ J₁(0)
            [1 0; 0 e^(i*t)]     | 1    | 4   | pi: Δ₁ ⊕ (−Δ₁)
            [1 1/t; 0 1]         | 0    | 1   | 1/2: −iΔ₂
            """)
    void changesAreFoundAndNamedExactly(String matrix, String from, String to, String expected) {
        assertThat(sweep(matrix, from, to).changes())
                .extracting(change -> change.value().text() + ": " + Report.form(change.blocks()))
                .containsExactly(expected.split(" / ", -1));
    }

    @Test
    void aChangeWithNoShortNameStillShowsItsDegenerateForm() {
        Sweep sweep = sweep("[1 t^3+t; 0 2]", "0.5", "2");
        assertThat(sweep.changes()).hasSize(1);
        Entries there = Parameter.bind(
                read("[1 t^3+t; 0 2]"),
                Map.of("t", sweep.range().with(sweep.changes().get(0).value())));
        assertThat(Report.form(Engine.decompose(there, STAR).blocks())).isEqualTo("≈ −iΔ₂");
    }

    @Test
    void twoRaysSwingApartAndAPairGoesOn() {
        List<Branch> branches = Branch.of(sweep("[1 t; 0 1]", "0", "3"));
        assertThat(branches).extracting(Branch::isRay).containsExactly(true, true, false);
        for (Branch.Place place : branches.get(0).places()) {
            assertThat(Math.abs(place.angle())).isCloseTo(Math.asin(place.at() / 2), within(1e-6));
        }
        assertThat(branches.get(0)
                        .places()
                        .get(branches.get(0).places().size() - 1)
                        .at())
                .isCloseTo(2, within(1e-3));
    }

    @Test
    void slidersStopAtShortValues() {
        assertThat(Parameter.initial("t").at(1.99731).value().text()).isEqualTo("2");
        assertThat(Parameter.initial("θ").at(2.094).value().text()).isEqualTo("2pi/3");
    }

    @Test
    void aSnappedRayIsRebuiltAtItsExactAngle() {
        Entries rebuilt =
                new Mould(Forms.solve("[1 2; 0 1]", Relation.STAR), Set.of(0)).rebuilt(Nearby.ray(0.53, true), 0.003);
        assertThat(Report.form(Engine.decompose(rebuilt, STAR).blocks())).isEqualTo("e^(πi/6)Δ₂");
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
        return Cloud.of(a, epsilon, Relation.STAR).stream()
                .mapToDouble(z -> Math.hypot(z.real() + 1, z.imag()))
                .max()
                .orElseThrow();
    }
}
