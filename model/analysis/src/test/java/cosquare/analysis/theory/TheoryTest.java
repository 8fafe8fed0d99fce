package cosquare.analysis.theory;

import static cosquare.solve.Forms.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.theory.Comparison.Invariant;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Options;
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

    @Test
    void aBrokenSymmetryIsRefusedWithItsEntry() {
        assertThatThrownBy(() -> new PairSource(read("[1 i; i 1]"), read("[1 0; 0 1]"), Relation.STAR))
                .hasMessageContainingAll("first matrix must be Hermitian", "Row 2, column 1");
        assertThatThrownBy(() -> new PairSource(read("[1 i; i 1]"), read("[0 1; -1 10^-50]"), Relation.TRANSPOSE))
                .hasMessageContainingAll("second matrix must be skew-symmetric", "Row 2, column 2");
    }
}
