package cosquare.analysis.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.solve.Forms;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Block;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateTest {
    private static List<Block> form(Entries entries, Relation relation) {
        return Engine.decompose(entries, Options.of(relation)).blocks();
    }

    @Property(tries = 60, seed = "1")
    void aPlantedFormIsTheAnswer(
            @ForAll @IntRange(min = 1, max = 8) int order, @ForAll Relation relation, @ForAll long seed) {
        Recipe recipe = Recipe.random(order, relation, seed);
        assertThat(Recipe.parse(recipe.toString(), relation)).isEqualTo(recipe);
        Forms.assertBlocks(Engine.decompose(recipe.planted(seed), Options.of(relation)), recipe.blocks(), 1e-30);
    }

    @Property(tries = 20, seed = "1")
    void familiesHaveTheirProperty(
            @ForAll @IntRange(min = 1, max = 7) int order, @ForAll Relation relation, @ForAll long seed) {
        Matrix hermitian = Genre.HERMITIAN.generate(order, relation, seed).evaluate(0);
        Matrix symmetric = Genre.SYMMETRIC.generate(order, relation, seed).evaluate(0);
        Matrix skew = Genre.SKEW.generate(order, relation, seed).evaluate(0);
        Matrix normal = Genre.NORMAL.generate(order, relation, seed).evaluate(0);
        Matrix adjoint = normal.adjoint(Relation.STAR);
        assertThat(hermitian.adjoint(Relation.STAR).entries()).isEqualTo(hermitian.entries());
        assertThat(symmetric.transpose().entries()).isEqualTo(symmetric.entries());
        assertThat(skew.plus(skew.adjoint(relation)).mayBeZero()).isTrue();
        assertThat(normal.times(adjoint).entries())
                .isEqualTo(adjoint.times(normal).entries());
        assertThat(form(Genre.SINGULAR.generate(order, relation, seed), relation))
                .anyMatch(Block.Singular.class::isInstance);
        assertThat(form(Genre.SECTORIAL.generate(order, relation, seed), Relation.STAR))
                .hasSize(order)
                .allMatch(Block.Ray.class::isInstance);
    }

    @Property(tries = 20, seed = "1")
    void anInterestingMatrixRepeatsAndShowsEveryKind(@ForAll Relation relation, @ForAll long seed) {
        Entries entries = Genre.INTERESTING.generate(5, relation, seed);
        assertThat(entries).isEqualTo(Genre.INTERESTING.generate(5, relation, seed));
        assertThat(form(entries, relation)).extracting(Block::size).containsExactlyInAnyOrder(2, 2, 1);
        assertThat(entries.evaluate(0).log2Max()).isLessThan(4);
    }

    @Test
    void scramblingKeepsSymbolsAndRounding() {
        Recipe recipe = Recipe.parse("Delta2(e^(iπ/5)), H2(1/sqrt(2)), -iΔ₁", Relation.STAR);
        Entries twice = Scramble.of(recipe.planted(1), Relation.STAR, 2);
        assertThat(twice.toString()).contains("pi/5");
        Forms.assertBlocks(Engine.decompose(twice, Options.of(Relation.STAR)), recipe.blocks(), 1e-8);
        Entries rounded = Entries.of(List.of(List.of("0.1234567890123456", "1"), List.of("2", "3")));
        assertThat(Scramble.of(rounded, Relation.STAR, 1).roundoff()).isPositive();
    }

    @ParameterizedTest
    @CsvSource({
        "H2(i), STAR, off the unit circle",
        "H2(1), TRANSPOSE, two Gamma",
        "H4(-1), TRANSPOSE, two Gamma",
        "H3(2), STAR, even",
        "Delta2(0), STAR, not be 0",
        "Gamma2, STAR, use Delta",
        "Delta2, TRANSPOSE, use Gamma",
        "J2(1), STAR, no parameter",
        "J2000, STAR, too large",
        "K2, STAR, not a block"
    })
    void refusesBlocksThatTheoremOneDoesNotList(String text, Relation relation, String reason) {
        assertThatThrownBy(() -> Recipe.parse(text, relation))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
    }

    @Test
    void aLargeMatrixWithSimpleEigenvaluesStaysLikelyWhenScrambled() {
        Options star = Options.of(Relation.STAR);
        Entries large = Entries.of(DoubleMatrix.gaussian(200, new Random(2)));
        Decomposition before = Engine.decompose(large, star);
        Decomposition after =
                Engine.decompose(Scramble.of(Scramble.of(large, Relation.STAR, 1), Relation.STAR, 2), star);
        assertThat(after.certainty()).isEqualTo(Certainty.LIKELY);
        assertThat(after.blocks())
                .map(Block::kind)
                .isEqualTo(before.blocks().stream().map(Block::kind).toList());
        assertThat(after.blocks()).hasSameSizeAs(before.blocks());
    }
}
