package cosquare.teach.tell;

import static cosquare.solve.Forms.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.analysis.generate.Recipe;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.scene.figure.Cue;
import cosquare.scene.figure.Point;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Block;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.witness.Witness;
import cosquare.teach.story.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class IdeaTest {
    private static List<Step> steps(String matrix, Relation relation) {
        return Depth.IDEA.tell(solve(matrix, relation)).steps();
    }

    private static List<String> topics(String matrix, Relation relation) {
        return steps(matrix, relation).stream().map(step -> step.id().topic()).toList();
    }

    /** Planted forms, sparse matrices rich in singular chains, and those that equal their adjoints. */
    private static Entries matrix(int kind, int order, Relation relation, long seed) {
        Random random = new Random(seed);
        Matrix sparse = Matrix.of(
                order, order, (r, c) -> random.nextInt(5) < 2 ? Gaussian.I.pow(random.nextInt(4)) : Gaussian.ZERO);
        Matrix chosen = kind == 2 ? sparse : sparse.plus(sparse.adjoint(relation));
        return kind < 2
                ? Recipe.random(order, relation, seed).planted(seed)
                : Entries.of(order, (r, c) -> Entry.of((Gaussian) chosen.get(r, c)));
    }

    @Property(tries = 400, seed = "1")
    void itIsShortAndPlain(
            @ForAll @IntRange(max = 3) int kind,
            @ForAll @IntRange(min = 1, max = 10) int order,
            @ForAll Relation relation,
            @ForAll long seed,
            @ForAll Options.Method method,
            @ForAll boolean gamma) {
        Decomposition form = Engine.decompose(
                matrix(kind, order, relation, seed),
                Options.of(relation).withMethod(method).withGamma(gamma));
        List<Step> steps = Depth.IDEA.tell(form).steps();
        assertThat(steps.size()).isLessThanOrEqualTo(5 + 2 * form.blocks().size());
        assertThat(steps.get(0).id().name()).isEqualTo("question");
        for (Step step : steps) {
            String text = step.caption().explanation().plain();
            assertThat(text.split("\\s+").length).as(text).isLessThanOrEqualTo(80);
            assertThat(step.caption().title().plain() + text)
                    .doesNotContainPattern("(?i)Toeplitz|N-Hermitian|primary|Lemma|nilpotent|Jordan|regulariz");
        }
    }

    @Property(tries = 150, seed = "3")
    void eachWitnessIsAChainWhoseNumberLiesOnItsRay(
            @ForAll @IntRange(max = 3) int kind,
            @ForAll @IntRange(min = 1, max = 14) int order,
            @ForAll long seed,
            @ForAll Options.Method method) {
        Decomposition form = Engine.decompose(
                matrix(kind, kind < 2 ? order : 1 + order / 2, Relation.STAR, seed),
                Options.of(Relation.STAR).withMethod(method));
        Evidence evidence = Evidence.of(form);
        Matrix a = DoubleMatrix.of(form.matrix());
        for (Witness witness : evidence.witnesses()) {
            if (form.blocks().get(witness.block()) instanceof Block.Ray ray) {
                int k = ray.size();
                Matrix chain = evidence.chainOf(witness);
                Scalar root = Rounded.polar(1, 2 * ray.direction().angle());
                Matrix miss = a.minus(a.adjoint(Relation.STAR).scaled(root))
                        .times(chain)
                        .minus(a.times(chain)
                                .times(Block.jordan(k, Gaussian.ZERO))
                                .scaled(Gaussian.of(0, 2)));
                assertThat(miss.log2Max()).isLessThan(a.log2Max() + chain.log2Max() - 20);
                Scalar value = a.congruence(chain, Relation.STAR).get(k - 1, 0);
                assertThat(value.divide(witness.value()).subtract(Gaussian.ONE).log2Abs())
                        .isLessThan(-12);
                assertThat(Math.cos(value.argument() - ray.direction().angle())).isCloseTo(1, within(1e-6));
                if (kind < 2 && form.certainty() == Certainty.PROVED) {
                    assertThat(chain.columns(k - 1, k).entries())
                            .allMatch(entry -> entry instanceof Gaussian z && z.isIntegral());
                }
            }
        }
    }

    @Property(tries = 150, seed = "4")
    void everyValueLiesInTheShading(
            @ForAll @IntRange(max = 3) int kind, @ForAll @IntRange(min = 1, max = 4) int order, @ForAll long seed) {
        Step question = Depth.IDEA
                .tell(Engine.decompose(matrix(kind, order, Relation.STAR, seed), Options.of(Relation.STAR)))
                .steps()
                .get(0);
        List<Cue> cues = new ArrayList<>(question.cues());
        question.trials()
                .values()
                .forEach(trial -> cues.addAll(trial.apply(seed).cues()));
        List<Point> values = cues.stream()
                .flatMap(cue -> cue instanceof Cue.Cloud cloud
                        ? cloud.points().stream()
                        : cue instanceof Cue.Landing landing ? Stream.of(landing.at()) : Stream.empty())
                .toList();
        assertThat(values)
                .isNotEmpty()
                .allMatch(value -> value.logRadius() < -10
                        || cues.stream()
                                .anyMatch(cue -> cue instanceof Cue.Cone cone
                                        && Math.abs(Math.IEEEremainder(
                                                        value.angle() - cone.from() - cone.sweep() / 2, 2 * Math.PI))
                                                <= cone.sweep() / 2 + 1e-6));
    }

    @Test
    void theShearIsToldInSevenStepsAndRulesOutTheOtherSign() {
        List<Step> steps = steps("[1 2; 0 1]", Relation.STAR);
        assertThat(steps)
                .extracting(step -> step.id().name())
                .containsExactly("question", "special", "target/2", "halve", "chain/1", "straighten/1", "result");
        assertThat(steps.get(4).caption().explanation().plain()).contains("270°: that is the ray", "90° is impossible");
    }

    @Test
    void aSideIsCalledImpossibleOnlyWhereNoOtherChainCouldTakeIt() {
        assertThat(steps("[0 1+i; 1+i 0]", Relation.STAR))
                .extracting(step -> step.caption().explanation().plain())
                .noneMatch(text -> text.contains("° is impossible"))
                .anyMatch(text -> text.contains("the two counts cannot change"));
    }

    @Test
    void shortWaysAreTaken() {
        assertThat(topics("[0 0 0; 0 0 1; 0 1 i]", Relation.STAR)).containsExactly("question", "result");
        assertThat(topics("[0]", Relation.STAR)).containsExactly("question", "result");
    }
}
