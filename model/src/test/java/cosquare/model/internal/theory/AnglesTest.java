package cosquare.model.internal.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cosquare.model.internal.engine.Engine;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.explore.Mould;
import cosquare.model.internal.explore.Parameter;
import cosquare.model.internal.explore.PhaseSweep;
import cosquare.model.internal.form.CanonicalAngle;
import cosquare.model.internal.form.Certainty;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.form.Value;
import cosquare.model.internal.generate.Family;
import cosquare.model.internal.matrix.DoubleMatrix;
import cosquare.model.internal.matrix.Echelon;
import cosquare.model.internal.matrix.Matrix;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.matrix.Spectra;
import cosquare.model.internal.number.Gaussian;
import cosquare.model.internal.number.Rounded;
import cosquare.model.internal.number.Scalar;
import cosquare.model.internal.reading.MatrixReader;
import cosquare.model.internal.trace.Decomposition;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Phases, sensitivity, codimension and the real form. */
class AnglesTest {
    private static final Options STAR = Options.of(Relation.STAR);

    private static Entries read(String text) {
        return MatrixReader.read(text).entries();
    }

    private static Optional<String> phases(String matrix) {
        return Phases.of(Engine.decompose(read(matrix), STAR).blocks())
                .map(phases -> phases.kind().label()
                        + phases.radians().stream()
                                .map(phase -> Math.round(Math.toDegrees(phase)))
                                .toList());
    }

    @Test
    void phasesAreSignedAndMayPassAHalfTurn() {
        assertThat(phases("[1 1; -1 1]")).contains("sectorial[45, -45]");
        assertThat(phases("[-1+i 0 0; 0 -1-i 0; 0 0 0]")).contains("quasi-sectorial[225, 135]");
        assertThat(phases("[1 2; 0 1]")).contains("semi-sectorial[90, -90]");
        assertThat(phases("[1 0; 0 -1]")).contains("semi-sectorial[180, 0]");
        for (String none :
                List.of("[0]", "[1 3; 0 1]", "[0 1; 0 0]", "[1 0 0; 0 -1+i 0; 0 0 -1-i]", "[1 2 0; 0 1 0; 0 0 -1]")) {
            assertThat(phases(none)).as(none).isEmpty();
        }
    }

    @Test
    void aSweepUnwrapsAndLeavesGaps() {
        Parameter range = new Parameter(Entry.of("1"), Entry.of("0.01"), Entry.of("100"));
        for (PhaseSweep.Sample sample :
                PhaseSweep.of(read("[1/(i*w+1)^5]"), "w", range, true, STAR).samples()) {
            assertThat(sample.phases().orElseThrow().centre()).isCloseTo(-5 * Math.atan(sample.at()), within(1e-9));
        }
        assertThat(PhaseSweep.of(read("[1 t; 0 1]"), "t", range, false, STAR).samples())
                .allMatch(sample ->
                        Math.abs(sample.at() - 2) < 1e-6 || sample.phases().isPresent() == (sample.at() < 2))
                .anyMatch(sample -> Math.abs(sample.at() - 2) < 0.01);
    }

    /** The change i·xx*·λ turns the ray of x the most. */
    @Property(seed = "2", tries = 20)
    void theSensitivityIsTheLargestFiniteDifference(@ForAll long seed) {
        Entries a = Family.SECTORIAL.generate(3, Relation.STAR, seed);
        Decomposition form = Engine.decompose(a, STAR);
        double norm = Spectra.norm(DoubleMatrix.of(form.matrix()));
        double step = 1e-7;
        for (CanonicalAngle angle : CanonicalAngle.of(form.blocks())) {
            if (angle.multiplicity() == 1) {
                Matrix x = DoubleMatrix.of(form.transform()
                        .columns(new int[] {form.offset(angle.blocks().get(0))}));
                DoubleMatrix worst = DoubleMatrix.of(x.times(x.adjoint(Relation.STAR))
                        .scaled(angle.direction().number().multiply(Gaussian.I)));
                double bound = Sensitivity.of(form, angle).orElseThrow();
                ToDoubleFunction<DoubleMatrix> turn = change -> {
                    Matrix near = change.scaled(new Rounded(step * norm / Spectra.norm(change), 0))
                            .plus(form.matrix());
                    return CanonicalAngle.of(
                                            Engine.decompose(Entries.of(near), STAR.withMethod(Options.Method.FLOATING))
                                                    .blocks())
                                    .stream()
                                    .mapToDouble(other -> Math.abs(Math.IEEEremainder(
                                            other.direction().angle()
                                                    - angle.direction().angle(),
                                            2 * Math.PI)))
                                    .min()
                                    .orElseThrow()
                            / step;
                };
                assertThat(turn.applyAsDouble(worst)).isCloseTo(bound, within(0.01 * bound));
                assertThat(turn.applyAsDouble(DoubleMatrix.gaussian(3, new Random(seed))))
                        .isLessThan(1.01 * bound);
            }
        }
    }

    /** The real nullity of X ↦ adj(X) C + C X, which is twice the complex one under congruence. */
    @Property(seed = "3", tries = 40)
    void theCodimensionIsTheNullityOfTheTangentMap(@ForAll long seed, @ForAll Relation relation) {
        int n = 2 + Math.floorMod(seed, 4);
        Decomposition form = Engine.decompose(Family.INTERESTING.generate(n, relation, seed), Options.of(relation));
        Matrix a = form.matrix();
        List<List<Scalar>> images = IntStream.range(0, 2 * n * n)
                .mapToObj(k -> Matrix.of(
                        n, n, (r, c) -> r * n + c != k / 2 ? Gaussian.ZERO : k % 2 == 0 ? Gaussian.ONE : Gaussian.I))
                .map(x -> x.adjoint(relation).times(a).plus(a.times(x)).entries())
                .toList();
        Matrix map = Matrix.of(
                2 * n * n,
                2 * n * n,
                (r, c) -> c % 2 == 0
                        ? images.get(r).get(c / 2).re()
                        : images.get(r).get(c / 2).im());
        assertThat((relation == Relation.STAR ? 1 : 2) * Codimension.of(form).orbit())
                .isEqualTo(2 * n * n - Echelon.of(map).rank());
    }

    @Test
    void aGenericFormAndABorderAreToldApart() {
        assertThat(Stream.of("[1 1; 0 1]", "[1 2; 0 1]", "[1 3; 0 1]", "[1 0; 0 1]")
                        .map(text -> Codimension.of(Engine.decompose(read(text), STAR))
                                .rarity()))
                .containsExactly(0, 1, 0, 3);
    }

    @Property(seed = "4", tries = 40)
    void aRealMatrixReachesItsRealFormByARealTransform(@ForAll long seed) {
        Random random = new Random(seed);
        Entries a = Entries.of(2 + random.nextInt(4), (r, c) -> Entry.of(random.nextInt(3) - 1, 0));
        RealForm real = RealForm.of(a, seed % 2 == 0 ? STAR : STAR.withMethod(Options.Method.FLOATING), stage -> {});
        Matrix s = DoubleMatrix.of(real.transform());
        assertThat(s.entries()).allMatch(entry -> entry.imag() == 0);
        assertThat(a.evaluate(64)
                        .congruence(s, Relation.TRANSPOSE)
                        .minus(real.canonical())
                        .log2Max())
                .isLessThan(-25);
    }

    @Test
    void conjugateBlocksAreJoinedAndAComplexEntryIsRefused() {
        assertThat(RealForm.of(read("[0 1 0; -1 0 0; 0 0 -4]"), STAR, stage -> {})
                        .blocks())
                .extracting(RealBlock::kind)
                .containsExactly("Gamma", "GammaR");
        assertThatThrownBy(() -> RealForm.of(read("[1 i; 0 1]"), STAR, stage -> {}))
                .hasMessageContaining("Row 1, column 2: the entry is not real");
    }

    @Test
    void movingOneRayOfRoundedDataLeavesTheOthersAndTheArithmetic() {
        Entries a = Entries.of(DoubleMatrix.of(Matrix.directSum(Stream.of(0.3, 1.1, 2.0)
                        .map(angle -> Matrix.identity(1).scaled(new Rounded(Math.cos(angle), Math.sin(angle))))
                        .toList())
                .congruence(DoubleMatrix.gaussian(3, new Random(1)), Relation.STAR)));
        Entries moved = new Mould(Engine.decompose(a, STAR), Set.of(1)).measured(Value.of(Gaussian.I), a.roundoff());
        Decomposition form = Engine.decompose(moved, STAR);
        assertThat(form.certainty()).isEqualTo(Certainty.LIKELY);
        assertThat(CanonicalAngle.of(form.blocks()).stream()
                        .mapToDouble(angle -> angle.direction().angle())
                        .toArray())
                .containsExactly(new double[] {0.3, Math.PI / 2, 2.0}, within(1e-11));
    }
}
