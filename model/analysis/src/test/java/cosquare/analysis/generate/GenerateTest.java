package cosquare.analysis.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Entries;
import cosquare.scene.formula.Tex;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Block;
import cosquare.solve.form.Options;
import java.util.List;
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

    /** Each block with its parameter to four digits. */
    private static List<String> names(List<Block> blocks) {
        return blocks.stream()
                .map(block ->
                        block.kind() + block.size() + block.parameter().map(value -> Tex.rounded(value.number(), 4)))
                .sorted()
                .toList();
    }

    @Property(tries = 60, seed = "1")
    void aPlantedFormIsTheAnswer(
            @ForAll @IntRange(min = 1, max = 8) int order, @ForAll Relation relation, @ForAll long seed) {
        Recipe recipe = Recipe.random(order, relation, seed);
        assertThat(Recipe.parse(recipe.toString(), relation)).isEqualTo(recipe);
        assertThat(names(form(recipe.planted(seed), relation))).isEqualTo(names(recipe.blocks()));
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
        assertThat(names(form(twice, Relation.STAR))).isEqualTo(names(recipe.blocks()));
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
}
