package cosquare.analysis.theory;

import static cosquare.solve.Forms.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.theory.Comparison.Invariant;
import cosquare.scene.formula.PlainText;
import cosquare.solve.Forms;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Options;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TheoryTest {
    private static final Options STAR = Options.of(Relation.STAR);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1                     | [1 0; 0 1]                | ORDER
            [1 0; 0 0]            | [1 0; 0 1]                | RANK
            [1 0; 0 0]            | [0 1; 0 0]                | SINGULAR_BLOCKS
            1                     | 1+10^-400*i               | SPECTRUM
            [1 3; 0 1]            | [1 3+10^-90; 0 1]         | SPECTRUM
            [1 pi; 0 1]           | [1 pi+exp(-200); 0 1]     | SPECTRUM
            [1 0 0; 0 1 0; 0 0 i] | [1 0 0; 0 i 0; 0 0 i]     | SPECTRUM
            [1 2; 0 1]            | [i 0; 0 -i]               | JORDAN_SIZES
            [1 2; 0 1]            | [-1 -2; 0 -1]             | SIGN
            """)
    void theFirstInvariantThatDiffersIsNamed(String a, String b, Invariant invariant) {
        Comparison comparison = Comparison.of(read(a), read(b), STAR, stage -> {});
        assertThat(comparison.equivalent()).isFalse();
        assertThat(comparison.difference().invariant()).isEqualTo(invariant);
    }

    @Test
    void examplesSevenAndEightHaveAnExactTransform() {
        Comparison comparison = Comparison.of(read("[1 2; 0 1]"), read("[0 1; -1 1]"), STAR, stage -> {});
        assertThat(comparison.certainty()).isEqualTo(Certainty.PROVED);
        assertThat(comparison.first().matrix().congruence(comparison.transform(), Relation.STAR))
                .isEqualTo(comparison.second().matrix());
    }

    @Test
    void roundedMatricesAtTheEdgeOfTheToleranceAreAmbiguous() {
        Comparison comparison = Comparison.of(
                read("[0 1; 3.000000000000001 0]"), read("[0 1; 3.000000400000001 0]"), STAR, stage -> {});
        assertThat(comparison.certainty()).isEqualTo(Certainty.AMBIGUOUS);
    }

    /** The two examples at the end of Section 6. */
    @Test
    void thePapersPairs() {
        PairBlock upright = PairForm.of(read("[0 i; i -1]"), STAR, false, stage -> {})
                .blocks()
                .get(0);
        assertThat(PlainText.of(upright.formula())).isEqualTo("−(Δ₂(0,1), Δ₂(1,0))");
        PairBlock slanted = PairForm.of(read("[0 (3+4i)/3; (3+4i)/3 i]"), STAR, false, stage -> {})
                .blocks()
                .get(0);
        assertThat(PlainText.of(slanted.formula() + " " + slanted.parametersTex()))
                .isEqualTo("+(Δ₂(1,0), Δ₂(c,1)) c = 4/3");
    }

    @Test
    void aBrokenSymmetryIsRefusedWithItsEntry() {
        assertThatThrownBy(() -> new PairSource(read("[1 i; i 1]"), read("[1 0; 0 1]"), Relation.STAR))
                .hasMessageContainingAll("first matrix must be Hermitian", "Row 2, column 1");
        assertThatThrownBy(() -> new PairSource(read("[1 i; i 1]"), read("[0 1; -1 10^-50]"), Relation.TRANSPOSE))
                .hasMessageContainingAll("second matrix must be skew-symmetric", "Row 2, column 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1 2; 2 1]          | DIAGONALIZABLE HERMITIAN NORMAL | 1 positive, 1 negative and 0 zero
            [1 1; 0 1]          | DIAGONALIZABLE SECTORIAL        | +30°, −30°
            [1 1; -1 1]         | DIAGONALIZABLE NORMAL SECTORIAL | about 1+i, 1−i
            [1 0; 0 -1+10^-40*i]| DIAGONALIZABLE NORMAL SECTORIAL | leaves out 0
            [1 2; 0 1]          | SINGLE_BLOCK                    | reads its sign ε = −1
            [0 1; 0 0]          | SINGLE_BLOCK                    | different null spaces
            [1 3; 0 1]          | SINGLE_BLOCK                    | off the unit circle
            """)
    void specialClasses(String matrix, String kinds, String detail) {
        List<Trait> traits = Traits.of(read(matrix), Forms.solve(matrix, Relation.TRANSPOSE));
        assertThat(traits)
                .filteredOn(Trait::holds)
                .extracting(trait -> trait.kind().name())
                .containsExactly(kinds.split(" ", -1));
        assertThat(traits).anyMatch(trait -> trait.detail().plain().contains(detail));
    }
}
