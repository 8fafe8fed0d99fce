package cosquare.teach.words;

import static cosquare.solve.Forms.read;
import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.explore.Cloud;
import cosquare.analysis.theory.Comparison;
import cosquare.analysis.theory.FormKind;
import cosquare.analysis.theory.PairBlock;
import cosquare.analysis.theory.PairForm;
import cosquare.analysis.theory.Traits;
import cosquare.solve.Forms;
import cosquare.solve.form.Options;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    private static final Options STAR = Options.of(Relation.STAR);

    /** The two examples at the end of Section 6. */
    @Test
    void thePapersPairs() {
        PairBlock upright = PairForm.of(read("[0 i; i -1]"), STAR, false, stage -> {})
                .blocks()
                .get(0);
        assertThat(FormNotation.pair(upright).plain()).isEqualTo("−(Δ₂(0, 1), Δ₂(1, 0))");
        PairBlock slanted = PairForm.of(read("[0 (3+4i)/3; (3+4i)/3 i]"), STAR, false, stage -> {})
                .blocks()
                .get(0);
        assertThat(FormNotation.pair(slanted).plain() + " "
                        + FormNotation.parameters(slanted).plain())
                .isEqualTo("+(Δ₂(1, 0), Δ₂(c, 1)) c = 4/3");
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
        List<Finding> traits = ClassWords.classes(Traits.of(read(matrix), Forms.solve(matrix, Relation.TRANSPOSE)));
        assertThat(traits)
                .filteredOn(Finding::holds)
                .extracting(trait -> trait.name().toUpperCase(Locale.ROOT))
                .containsExactly(kinds.split(" ", -1));
        assertThat(traits).anyMatch(trait -> trait.detail().plain().contains(detail));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [1 0; 0 0]            | [0 1; 0 0]               | A has J₁(0) and B has J₂(0)
            [2 1; 0 1]            | [-2, -1-1/10^400; 0, -1] | misses it by about 10⁻⁴⁰⁰. No *congruence over the complex numbers
            [1 0 0; 0 1 0; 0 0 i] | [1 0 0; 0 i 0; 0 0 i]    | z = 1 has multiplicity 2 for A and 1 for B
            [1 2; 0 1]            | [i 0; 0 -i]              | at z = −1 differ: they are 2 for A and 1, 1 for B
            [1 2; 0 1]            | [-1 -2; 0 -1]            | where A has −iΔ₂, B has iΔ₂
            """)
    void aDifferenceIsExplained(String a, String b, String reason) {
        assertThat(ComparisonWords.reason(Comparison.of(read(a), read(b), STAR, stage -> {}))
                        .orElseThrow()
                        .plain())
                .contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [i 0 0; 0 i 0; 0 0 -i]                | STAR      | two rays opposite one     | two rays opposite one
            [1 2 0 0; 0 1 0 0; 0 0 1 0; 0 0 0 0]  | STAR      | a ray of order 2, a ray and J₁(0) | singular
            [1 2 0; 0 1 0; 0 0 i]                 | STAR      | Δ₁ ⊕ Δ₂ at one eigenvalue | order 2
            [1 0; 0 -1]                           | STAR      | Hermitian (+, −)          | Hermitian
            [0 1 0; -1 0 0; 0 0 1]                | TRANSPOSE | H₂(−1) and Γ₁             | H₂(−1)
            """)
    void aKindOfFormIsNamed(String matrix, Relation relation, String words, String peculiarity) {
        FormKind kind = FormKind.of(Forms.solve(matrix, relation));
        assertThat(KindWords.of(kind).plain()).isEqualTo(words);
        assertThat(KindWords.peculiarity(kind).plain()).isEqualTo(peculiarity);
    }

    @Test
    void aCloudListsTheFormsThatItMet() {
        assertThat(KindWords.met(Cloud.of(read("[1 0; 0 1]").doubles().orElseThrow(), 1e-10, Relation.STAR))
                        .plain())
                .isEqualTo("Met in 450 trials: two rays (100\u00a0%).");
    }
}
