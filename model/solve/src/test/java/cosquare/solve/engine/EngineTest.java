package cosquare.solve.engine;

import static cosquare.solve.Forms.read;
import static cosquare.solve.Forms.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Decimals;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.solve.Forms;
import cosquare.solve.Planted;
import cosquare.solve.form.Block;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Decomposition;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineTest {
    private static final Options STAR = Options.of(Relation.STAR);

    private static String kinds(List<Block> blocks) {
        return String.join(
                " ", blocks.stream().map(block -> block.kind() + block.size()).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1 2; 0 1]                                      | STAR      | PROVED    | Delta2(-i)
            [1 2; 0 1]                                      | TRANSPOSE | PROVED    | Gamma2
            [0 (3+4i)/3; (3+4i)/3 i]                        | STAR      | PROVED    | Delta2(3+4i)
            [0 0; 0 0]                                      | STAR      | PROVED    | J1, J1
            [1 3; 0 1]                                      | STAR      | PROVED    | H2(-(7+3*sqrt(5))/2)
            [1 1; 0 1]                                      | STAR      | PROVED    | Delta1(sqrt(3)+i), Delta1(sqrt(3)-i)
            [1 1; 0 1]                                      | TRANSPOSE | PROVED    | H2(e^(i*pi/3))
            [0 1; 1/2 0]                                    | TRANSPOSE | PROVED    | H2(2)
            [0 e^(i*pi/5)/cos(pi/5); e^(i*pi/5)/cos(pi/5) i]| STAR      | CONFIRMED | Delta2(e^(i*pi/5))
            [1 sqrt(2)*(1+i); 0 1]                          | STAR      | CONFIRMED | Delta2(-i)
            """)
    void knownForms(String matrix, Relation relation, Certainty certainty, String expected) {
        Decomposition form = solve(matrix, relation);
        Forms.assertBlocks(form.blocks(), expected, 1e-30);
        assertThat(form.certainty()).isEqualTo(certainty);
    }

    @ParameterizedTest
    @CsvSource({
        "2-10^-30, Delta1 Delta1",
        "2+10^-30, H2",
        "2-10^-400, Delta1 Delta1",
        "2+10^-400, H2",
        "2+exp(-1000), H2",
        "2*cos(exp(-300)), Delta1 Delta1",
        "2*(sin(1)^2+cos(1)^2), Delta2"
    })
    void noToleranceDecidesACollision(String t, String expected) {
        assertThat(kinds(solve("[1 " + t + "; 0 1]", Relation.STAR).blocks())).isEqualTo(expected);
    }

    @Test
    void aTinyPartHasAllItsDigits() {
        Block ray = solve("1+10^-200*i", Relation.STAR).blocks().get(0);
        assertThat(Decimals.realPart(ray.parameter().orElseThrow().im(), 17)).isEqualByComparingTo("1e-200");
    }

    /** H(X) = [0, I; X, 0] has the Jordan structure of X. Here √2 and √3 have one multiplicity and different sizes. */
    @Test
    void rootsOfOneSquareFreeFactorCanHaveDifferentJordanSizes() {
        Matrix two = read("[0 2; 1 0]").evaluate(64);
        Matrix three = read("[0 3 1 0; 1 0 0 1; 0 0 0 3; 0 0 1 0]").evaluate(64);
        Matrix a = Block.skewSum(Matrix.directSum(List.of(two, two, three)), Matrix.identity(8));
        Decomposition form = Engine.decompose(Planted.scrambled(a, Relation.STAR, new Random(1)), STAR);
        assertThat(form.spectrum()).hasSize(4);
        for (Eigenvalue eigenvalue : form.spectrum()) {
            assertThat(eigenvalue.sizes())
                    .isEqualTo(eigenvalue.value().number().norm().real() < 2.5 ? List.of(1, 1) : List.of(2));
        }
    }

    @Test
    void aDecisionNearTheToleranceIsAmbiguousAndNamesTheOtherForm() {
        Decomposition form = solve("[1.0000000000000002 2.0000000002000004; 0 1]", Relation.STAR);
        assertThat(form.certainty()).isEqualTo(Certainty.AMBIGUOUS);
        assertThat(List.of(kinds(form.blocks()), kinds(form.diagnostics().alternative())))
                .containsExactlyInAnyOrder("Delta2", "H2");
    }

    @Test
    void aSmallRowIsNotTakenForZeroButRoundingIs() {
        Decomposition graded = solve("[3.141592653589793 2e-6; 2e-6 -1e-12]", Relation.STAR);
        Forms.assertBlocks(graded.blocks(), "Delta1, Delta1(-1)", 1e-12);
        Forms.assertCarries(graded.transform(), graded.matrix(), graded.canonical(), Relation.STAR, 1e-20);
        assertThat(kinds(solve("[3.141592653589793 2e-17; 1e-17 -1e-16]", Relation.STAR)
                        .blocks()))
                .isEqualTo("Delta1 J1");
    }

    @Test
    void longJordanBlocksAtNearbyEigenvaluesGetARefinedTransform() {
        Planted known = Planted.parse("Delta6(8+i), Delta6(-1), Delta4(-1)", Relation.STAR);
        Matrix a = known.sum().congruence(DoubleMatrix.gaussian(16, new Random(1)), Relation.STAR);
        Decomposition form = Engine.decompose(Entries.of(a), STAR);
        Forms.assertBlocks(form, known.blocks(), 1e-6);
        assertThat(form.diagnostics().backwardError()).isLessThan(1e-12);
    }

    @Test
    void roundedDataMayLieOutsideTheRangeOfDoubles() {
        Decomposition form =
                solve("[1.234567890123456e-700 2.469135780246912e-700; 0 1.234567890123456e-700]", Relation.STAR);
        assertThat(kinds(form.blocks())).isEqualTo("Delta2");
        Forms.assertCarries(form.transform(), form.matrix(), form.canonical(), Relation.STAR, 1e-12);
    }

    @Test
    void aPrintoutOfADefectiveMatrixIsOfferedItsDegenerateForm() {
        Entries printed = read("[0.4142 1.5811; 0.4142 2.4130]");
        Entries defective = read("[0.3333 0.6667; 0.0000 0.3333]");
        Decomposition asTyped = Engine.decompose(defective, STAR);
        assertThat(kinds(asTyped.blocks())).isEqualTo("H2");
        Decomposition near = Engine.nearby(defective, asTyped).orElseThrow();
        assertThat(kinds(near.blocks())).isEqualTo("Delta2");
        assertThat(kinds(Engine.decompose(defective, near.options()).blocks())).isEqualTo("Delta2");
        assertThat(Engine.nearby(printed, Engine.decompose(printed, STAR))).isEmpty();
    }

    @Test
    void theColumnsOfTheTransformHaveLikeSizesAtAnyScale() {
        Entries huge = read("[10^200 0 0 0; 0 0 10^200 0; 0 -10^200 0 0; 0 0 0 0]");
        Matrix s = Engine.decompose(huge, Options.of(Relation.TRANSPOSE)).transform();
        for (int c = 0; c < 4; c++) {
            assertThat(s.columns(c, c + 1).log2Max()).isBetween(-332.0 - 40, -332.0 + 40);
        }
    }

    @Test
    void largeMatricesAreFloatingAndRefusedByTheOtherArithmetics() {
        Entries large = Entries.of(DoubleMatrix.gaussian(70, new Random(1)));
        Decomposition form = Engine.decompose(large, STAR);
        assertThat(form.certainty()).isEqualTo(Certainty.LIKELY);
        assertThat(form.diagnostics().backwardError()).isLessThan(1e-12);
        assertThatThrownBy(() -> Engine.decompose(large, STAR.withMethod(Options.Method.PRECISE)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("64");
        assertThatThrownBy(() -> Engine.decompose(large.resized(129), STAR.withMethod(Options.Method.EXACT)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("128");
    }

    @Test
    void theCertificateRefusesAWrongSignAndASingularTransform() {
        Matrix one = Matrix.identity(1);
        Matrix zero = Matrix.zero(1, 1);
        assertThatThrownBy(() -> Certificate.check(one, Basis.of(one), one.scaled(Gaussian.of(-1)), Relation.STAR, 50))
                .isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> Certificate.check(one, Basis.of(zero), zero, Relation.STAR, 50))
                .isInstanceOf(Undecided.class);
    }

    @Test
    void interruptingCancels() {
        Entries entries = read("[1 2; 3 4]");
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Engine.decompose(entries, STAR)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
