package cosquare.teach.tell;

import static cosquare.solve.Forms.assertCarries;
import static cosquare.solve.Forms.solve;
import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.polynomial.Polynomial;
import cosquare.analysis.generate.Recipe;
import cosquare.input.entry.Entries;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Numbers;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Block;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.witness.Witness;
import cosquare.solve.working.Working;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Expansion;
import cosquare.teach.story.Handwork;
import cosquare.teach.story.Step;
import cosquare.teach.story.StepId;
import cosquare.teach.story.Story;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HandTest {
    private static List<String> moves(List<Step> steps) {
        return steps.stream()
                .flatMap(step -> step.handwork().stream())
                .flatMap(work -> work instanceof Handwork.Operated made ? Stream.of(made.operation()) : Stream.empty())
                .map(operation -> Calculations.operation(operation, "c").plain())
                .toList();
    }

    @Test
    void aSymmetricMatrixPassesThroughARationalDiagonal() {
        Story story = Depth.HAND.tell(solve("[0, 1, 1; 1, 0, 1; 1, 1, 0]", Relation.STAR));
        int diagonal = story.indexOf(StepId.of("diagonal")).orElseThrow();
        List<Step> before = story.steps().subList(0, diagonal + 1);
        assertThat(moves(before)).containsExactly("c₁ ← c₁ + c₂", "c₂ ← c₂ − (1/2)c₁", "c₃ ← c₃ − c₁");
        assertThat(before).allMatch(step -> step.transform().isRational());
        assertThat(Compose.matrix(Numbers.cells(before.get(diagonal).whole().matrix()))
                        .plain())
                .isEqualTo("[2, 0, 0; 0, −1/2, 0; 0, 0, −2]");
    }

    @Test
    void beyondOrderEightItSaysSo() {
        Decomposition large = Engine.decompose(Entries.of(Matrix.identity(9)), Options.of(Relation.STAR));
        assertThat(Depth.HAND.tell(large).steps())
                .singleElement()
                .satisfies(
                        step -> assertThat(step.caption().explanation().plain()).contains("up to order 8"));
    }

    @Property(tries = 100, seed = "15")
    void theOperationsAloneGiveTheForm(
            @ForAll @IntRange(min = 1, max = 8) int order,
            @ForAll Relation relation,
            @ForAll long seed,
            @ForAll Options.Method method,
            @ForAll boolean gamma) {
        Decomposition form = Engine.decompose(
                Recipe.random(order, relation, seed).planted(seed),
                Options.of(relation).withMethod(method).withGamma(gamma));
        Matrix s = Matrix.identity(order);
        for (Step step : Depth.HAND.tell(form).steps()) {
            if (step.handwork().orElseThrow() instanceof Handwork.Operated made) {
                s = s.times(made.operation().onColumns(Matrix.identity(order)));
            }
            assertThat(step.caption().lines()).isNotEmpty();
        }
        assertCarries(s, form.matrix(), form.canonical(), relation, 1e-8);
    }

    @Property(tries = 60, seed = "16")
    void theEquationsShownForEachBlockHold(
            @ForAll @IntRange(min = 2, max = 8) int order, @ForAll Relation relation, @ForAll long seed) {
        Decomposition form =
                Engine.decompose(Recipe.random(order, relation, seed).planted(seed), Options.of(relation));
        Evidence evidence = Working.evidence(form);
        Assume.that(evidence.way() == Evidence.Way.SPECIAL_VECTORS);
        Matrix b = evidence.regular();
        Matrix flipped = b.adjoint(relation);
        for (Witness witness : evidence.witnesses()) {
            if (form.blocks().get(witness.block()) instanceof Block.Pair pair) {
                int half = pair.size() / 2;
                Matrix x = witness.vectors().columns(0, half);
                Matrix y = witness.vectors().columns(half, pair.size());
                Matrix jordan = Block.jordan(half, pair.mu().number());
                assertThat(b.times(x).minus(flipped.times(x).times(jordan)).mayBeZero())
                        .isTrue();
                assertThat(flipped.times(y)
                                .minus(b.times(y).times(jordan.adjoint(relation)))
                                .mayBeZero())
                        .isTrue();
                assertThat(x.adjoint(relation)
                                .times(b)
                                .times(y)
                                .shifted(witness.value())
                                .mayBeZero())
                        .isTrue();
            }
        }
        Polynomial determinant = new Polynomial(new Expansion(b, relation).coefficients());
        assertThat(determinant.degree()).isEqualTo(b.rows());
        assertThat(form.spectrum())
                .allMatch(root -> determinant.at(root.value().number()).mayBeZero());
    }
}
