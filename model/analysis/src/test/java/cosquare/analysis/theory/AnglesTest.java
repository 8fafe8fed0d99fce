package cosquare.analysis.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.analysis.explore.BlockEditor;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.reading.MatrixReader;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.CanonicalAngle;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Options;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Phases, sensitivity, codimension and the real form. */
class AnglesTest {
    private static final Options STAR = Options.of(Relation.STAR);

    private static Entries read(String text) {
        return MatrixReader.read(text).entries();
    }

    private static Optional<String> phases(String matrix) {
        return Phases.of(Engine.decompose(read(matrix), STAR).blocks())
                .map(phases -> phases.kind().name().toLowerCase(Locale.ROOT).replace('_', '-')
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [1 1; 0 1]          | [1 0; 1 1]          | TRANSPOSE | true  | true
        [1 1; 0 1]          | [1 0; 1 1]          | STAR      | true  | true
        [0 1; -1 0]         | [0 2; -2 0]         | STAR      | true  | true
        [1 0; 0 1]          | [1 0; 0 -1]         | TRANSPOSE | true  | false
        [1 2; 0 1]          | [-1 -2; 0 -1]       | TRANSPOSE | true  | false
        [1 2; 0 1]          | [1 3; 0 1]          | TRANSPOSE | false | false
        [1 2 0; 0 1 5; 3 0 1] | [1 0 3; 2 1 0; 0 5 1] | TRANSPOSE | true | true
        [0.1234567890123456 2; -1 1] | [0.1234567890123456 -1; 2 1] | TRANSPOSE | true | true
        """)
    void twoRealMatricesGetARealTransformIfThereIsOne(
            String a, String b, Relation relation, boolean equivalent, boolean real) {
        Comparison comparison = Comparison.of(read(a), read(b), Options.of(relation), stage -> {});
        assertThat(comparison.equivalent()).isEqualTo(equivalent);
        assertThat(comparison.real().exists()).isEqualTo(real);
        if (real) {
            Matrix s = comparison.transform();
            assertThat(s.entries()).allMatch(entry -> entry.imag() == 0);
            assertThat(DoubleMatrix.of(read(a).evaluate(64))
                            .congruence(s, Relation.TRANSPOSE)
                            .minus(read(b).evaluate(64))
                            .log2Max())
                    .isLessThan(-40);
        }
    }

    @Test
    void aComplexMatrixHasNoRealVerdict() {
        assertThat(Comparison.of(read("[i]"), read("[1]"), Options.of(Relation.TRANSPOSE), stage -> {})
                        .real())
                .isNull();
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
        Entries moved =
                new BlockEditor(Engine.decompose(a, STAR), Set.of(1)).measured(Value.of(Gaussian.I), a.roundoff());
        Decomposition form = Engine.decompose(moved, STAR);
        assertThat(form.certainty()).isEqualTo(Certainty.LIKELY);
        assertThat(CanonicalAngle.of(form.blocks()).stream()
                        .mapToDouble(angle -> angle.direction().angle())
                        .toArray())
                .containsExactly(new double[] {0.3, Math.PI / 2, 2.0}, within(1e-11));
    }
}
