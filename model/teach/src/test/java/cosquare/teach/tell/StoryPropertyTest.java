package cosquare.teach.tell;

import static cosquare.solve.Forms.assertCarries;
import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.analysis.generate.Recipe;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.scene.text.Sentence;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.story.Caption;
import cosquare.teach.story.Panel;
import cosquare.teach.story.Step;
import cosquare.teach.story.StepMatrices;
import cosquare.teach.story.Story;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** What holds of a story at any depth. */
class StoryPropertyTest {
    @Property(tries = 160, seed = "6")
    void everyStepIsATrueCongruenceWithWords(
            @ForAll @IntRange(min = 1, max = 7) int order,
            @ForAll Relation relation,
            @ForAll long seed,
            @ForAll Options.Method method,
            @ForAll Options.Route route,
            @ForAll boolean gamma,
            @ForAll Depth depth) {
        Decomposition form = Engine.decompose(
                Recipe.random(order, relation, seed).planted(seed),
                new Options(relation, method, 0, 17, route, gamma, false));
        List<Step> steps = depth.tell(form).steps();
        for (Step step : steps) {
            assertCarries(step.transform(), form.matrix(), step.whole().matrix(), relation, 1e-8);
            Caption caption = step.caption();
            assertThat(caption.title().plain() + caption.explanation().plain() + caption.reference())
                    .doesNotContainPattern("[‹›$\\\\{}]|\\[\\[");
            assertThat(caption.lines()).noneMatch(line -> line.latex().contains("‹"));
            step.scene()
                    .map(StepMatrices::after)
                    .ifPresent(panel -> assertThat(panel.parts().stream()
                                    .mapToInt(Panel.Part::size)
                                    .sum())
                            .isEqualTo(panel.matrix().rows()));
            caption.explanation().spans().stream()
                    .filter(Sentence.Term.class::isInstance)
                    .forEach(term -> assertThat(
                                    ((Sentence.Term) term).definition().plain())
                            .isNotBlank());
        }
        assertThat(steps).extracting(Step::id).doesNotHaveDuplicates();
        assertCarries(steps.get(steps.size() - 1).transform(), form.matrix(), form.canonical(), relation, 1e-8);
        assertThat(steps.stream().flatMap(step -> step.found().stream()))
                .containsExactlyInAnyOrderElementsOf(form.everyBlock());
    }

    @Property(tries = 60, seed = "7")
    void aRationalSpectrumGivesFractionsAndRadicalsInEveryStep(
            @ForAll @IntRange(min = 1, max = 8) int order,
            @ForAll Relation relation,
            @ForAll long seed,
            @ForAll Depth depth) {
        assertExact(
                depth.tell(Engine.decompose(Recipe.random(order, relation, seed).planted(seed), Options.of(relation))));
    }

    @Property(tries = 80, seed = "8")
    void soDoesEverySmallTwoByTwoMatrix(@ForAll Relation relation, @ForAll long seed, @ForAll Depth depth) {
        Random random = new Random(seed);
        Entries entries =
                Entries.of(2, (r, c) -> Entry.of(Gaussian.of(random.nextInt(5) - 2L, random.nextInt(3) - 1L)));
        assertExact(depth.tell(Engine.decompose(entries, Options.of(relation))));
    }

    private static void assertExact(Story story) {
        assertThat(story.steps())
                .allMatch(step -> step.transform().isExact()
                        && step.whole().matrix().isExact()
                        && step.scene().stream()
                                .allMatch(scene -> scene.after().matrix().isExact()));
    }

    @Property(tries = 60, seed = "9")
    void anySizeOfEntriesCanBeTold(
            @ForAll @IntRange(min = 1, max = 5) int order,
            @ForAll Relation relation,
            @ForAll long seed,
            @ForAll @IntRange(min = -400, max = 400) int scale,
            @ForAll boolean rounded,
            @ForAll Depth depth) {
        Entries planted = Recipe.random(order, relation, seed).planted(seed);
        Decomposition form = Engine.decompose(
                Entries.parse(order, (r, c) -> "(" + planted.get(r, c).text() + ")*10^(" + scale + ")"),
                Options.of(relation).withMethod(rounded ? Options.Method.FLOATING : Options.Method.EXACT));
        for (Step step : depth.tell(form).steps()) {
            assertThat(step.caption().explanation().plain()).isNotBlank();
            step.trials()
                    .values()
                    .forEach(trial ->
                            assertThat(trial.apply(seed).verdict().plain()).isNotBlank());
            step.scene();
            assertThat(step.whole().matrix().log2Max()).isLessThan(Double.POSITIVE_INFINITY);
        }
    }
}
