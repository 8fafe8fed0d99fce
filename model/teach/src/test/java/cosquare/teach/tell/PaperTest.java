package cosquare.teach.tell;

import static cosquare.solve.Forms.solve;
import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Echelon;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.analysis.generate.Recipe;
import cosquare.scene.formula.Numbers;
import cosquare.scene.text.Sentence;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.paper.ReleasedSteps;
import cosquare.teach.story.Panel;
import cosquare.teach.story.Step;
import cosquare.teach.story.StepMatrices;
import cosquare.teach.story.Story;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PaperTest {
    private static final Pattern PIVOT = Pattern.compile("w_\\{(\\d)\\1}");

    private static List<Step> steps(String matrix, Relation relation) {
        return Depth.PAPER.tell(solve(matrix, relation)).steps();
    }

    private static Step step(String matrix, String id) {
        return steps(matrix, Relation.STAR).stream()
                .filter(step -> step.id().name().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** The rows of the pivots that a step's sentences name, counted from 0. */
    private static List<Integer> pivots(Step step) {
        return step.caption().explanation().spans().stream()
                .flatMap(span -> span instanceof Sentence.Inline inline
                        ? PIVOT.matcher(inline.formula().latex()).results()
                        : Stream.empty())
                .map(found -> Integer.parseInt(found.group(1)) - 1)
                .toList();
    }

    @Property(tries = 200, seed = "1")
    void eachSentenceOfLemmaSixIsTrueOfTheMatrixBesideIt(
            @ForAll @IntRange(min = 2, max = 8) int order, @ForAll long seed) {
        Random random = new Random(seed);
        List<String> blocks = new ArrayList<>();
        for (int left = order, size; left > 0; left -= size) {
            size = 1 + random.nextInt(Math.min(left, 3));
            blocks.add("Delta" + size + (random.nextBoolean() ? "(2+i)" : "(-2-i)"));
        }
        Decomposition form = Engine.decompose(
                Recipe.parse(String.join(",", blocks), Relation.STAR).planted(seed), Options.of(Relation.STAR));
        for (Step step : Depth.PAPER.tell(form).steps()) {
            List<Integer> named = pivots(step);
            if (named.isEmpty()) {
                continue;
            }
            String text = step.caption().explanation().plain();
            Matrix before = step.scene().orElseThrow().before().matrix();
            Matrix after = step.scene().orElseThrow().after().matrix();
            int p = named.get(named.size() - 1);
            int size = form.blocks().get(step.subject().iterator().next()).size();
            assertThat(p)
                    .isEqualTo(form.offset(form.trace()
                            .summands()
                            .get(0)
                            .places()
                            .indexOf(step.subject().iterator().next())));
            switch (step.id().topic()) {
                case "pivot" -> {
                    assertThat(before.get(p, p).isZero()).isTrue();
                    assertThat(after.get(p, p).isZero()).isFalse();
                    assertThat(named.size() == 1 || after.get(p, p).equals(before.get(named.get(0), named.get(0))))
                            .isTrue();
                }
                case "scale" -> {
                    assertThat(step.caption().lines().get(0).latex())
                            .contains("} = " + Numbers.number(before.get(p, p)).latex() + ",");
                    assertThat(after.get(p, p))
                            .isEqualTo(Gaussian.of(before.get(p, p).sign()));
                }
                case "straighten" ->
                    assertThat(after.block(p, p + size, p, p + size)
                                    .shifted(after.get(p, p))
                                    .mayBeZero())
                            .isTrue();
                case "clear" ->
                    assertThat(after.block(p, p + size, p + size, order).mayBeZero())
                            .isTrue();
                default -> {
                    assertThat(text).contains(before.get(p, p).sign() > 0 ? "is positive" : "is negative");
                    assertThat(before.block(p, p + 1, p + 1, order).mayBeZero()).isTrue();
                    assertThat(text.contains("No *congruence"))
                            .isEqualTo(form.blocks().stream()
                                            .filter(block -> block.size() == size)
                                            .count()
                                    == 1);
                }
            }
            assertThat(after)
                    .as("something happens")
                    .isNotEqualTo(step.id().topic().equals("sign") ? null : before);
        }
    }

    @Property(tries = 120, seed = "2")
    void theOpeningStepsTellTheTruthAndNoNameHasTwoMatrices(
            @ForAll @IntRange(min = 1, max = 7) int order,
            @ForAll Relation relation,
            @ForAll long seed,
            @ForAll Options.Route route) {
        Decomposition form = Engine.decompose(
                Recipe.random(order, relation, seed).planted(seed),
                Options.of(relation).withRoute(route));
        List<Step> steps = Depth.PAPER.tell(form).steps();
        assertThat(steps).extracting(Step::phase).isSorted();
        assertThat(steps.get(0).caption().explanation().plain())
                .contains(form.rank() == order ? "full rank" : "is singular");
        for (Step step : steps) {
            StepMatrices scene = step.scene().orElseThrow();
            List<Panel> panels = new ArrayList<>(scene.named());
            panels.addAll(
                    scene.link() == StepMatrices.Link.NONE
                            ? List.of(scene.after())
                            : List.of(scene.before(), scene.after()));
            assertThat(panels).extracting(Panel::label).doesNotHaveDuplicates();
            if (step.id().name().equals("round/1")) {
                assertThat(step.caption().explanation().plain())
                        .contains("rank " + Echelon.of(form.matrix()).rank() + " of " + order);
                assertThat(scene.after()
                                .matrix()
                                .block(form.rank(), order, 0, order)
                                .mayBeZero())
                        .isTrue();
            } else if (step.id().name().equals("split") && !scene.named().isEmpty()) {
                assertThat(scene.before()
                                .matrix()
                                .congruence(scene.named().get(0).matrix(), relation))
                        .isEqualTo(scene.after().matrix());
            }
        }
    }

    @Test
    void theToeplitzStepCanBeCheckedFromTheMatricesThatItNames() {
        StepMatrices scene = step("[1 2; 0 1]", "chains/1").scene().orElseThrow();
        assertThat(scene.before().matrix().congruence(scene.named().get(0).matrix(), Relation.STAR))
                .isEqualTo(scene.named().get(1).matrix().times(scene.after().matrix()));
    }

    @Test
    void aStepInWhichNothingHappensIsNotShown() {
        assertThat(steps("[1 2; 0 1]", Relation.STAR))
                .extracting(step -> step.id().name())
                .containsExactly(
                        "problem", "cosquare", "spectrum", "candidates/1", "turn/1", "chains/1", "sign/1/1", "result");
    }

    @Test
    void polynomialsAreFactoredOverTheGaussianRationals() {
        assertThat(step("[1 2; 0 1]", "spectrum").caption().lines().get(0).latex())
                .endsWith("= (z + 1)^{2}");
        assertThat(step("[1 1 0 0; -1 1 0 0; 0 0 1 3; 0 0 0 1]", "spectrum")
                        .caption()
                        .lines()
                        .get(0)
                        .latex())
                .endsWith("= (z - i)(z + i)(z^{2} + 7z + 1)");
        String cubics = "[2 1 0 0 0 0; 0 3i 1 0 0 0; 1 0 2+i 0 0 0; 0 0 0 3 2 0; 0 0 0 0 1+2i 1; 0 0 0 1 0 5+i]";
        assertThat(step(cubics, "spectrum").caption().lines().get(0).latex().split("z\\^\\{3}", -1))
                .hasSize(3);
    }

    @Test
    void aSplitIntoOnePairDoesNotClaimThatItIsDiagonal() {
        assertThat(step("[i 1+i; 1 0]", "split").caption().explanation().plain())
                .contains("two quarters off the diagonal are left")
                .doesNotContain("block of its own");
    }

    /** The lists are those of the program that wrote version 1, with the step that each now opens on. */
    @Test
    void aCountedStepOpensOnTheStepThatTellsTheSameThing() {
        assertThat(released("[1 2; 0 1]", Relation.STAR, 16))
                .containsExactly(
                        "problem",
                        "cosquare",
                        "spectrum",
                        "spectrum",
                        "spectrum",
                        "spectrum",
                        "spectrum",
                        "candidates/1",
                        "turn/1",
                        "chains/1",
                        "chains/1",
                        "chains/1",
                        "chains/1",
                        "chains/1",
                        "sign/1/1",
                        "result");
        assertThat(released("[0 1; 0 0]", Relation.STAR, 7))
                .containsExactly("round/1", "singular", "singular", "singular", "singular", "singular", "result");
        assertThat(released("[1 0; 0 2]", Relation.TRANSPOSE, 11))
                .endsWith("spectrum", "root/1/1", "root/1/2", "result");
    }

    private static List<String> released(String matrix, Relation relation, int steps) {
        Decomposition form = solve(matrix, relation);
        Story story = Depth.PAPER.tell(form);
        return IntStream.rangeClosed(1, steps)
                .mapToObj(done -> ReleasedSteps.find(form, story, done).name())
                .toList();
    }
}
