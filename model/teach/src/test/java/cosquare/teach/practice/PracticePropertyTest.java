package cosquare.teach.practice;

import static cosquare.solve.Forms.assertCarries;
import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.analysis.generate.Recipe;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.scene.formula.Numbers;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.working.Arrangement;
import cosquare.solve.working.Tableau;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class PracticePropertyTest {
    private static final List<String> FACTORS = List.of("2", "-1", "1/2", "i", "(1+i)", "-3", "sqrt(2)");

    @Property(tries = 120, seed = "13")
    void hintsAloneLeadFromAnywhereToAPlantedForm(
            @ForAll @IntRange(min = 1, max = 6) int order,
            @ForAll Relation relation,
            @ForAll long seed,
            @ForAll Options.Method method,
            @ForAll boolean gamma) {
        Entries planted = Recipe.random(order, relation, seed).planted(seed);
        strayAndReturn(
                Engine.decompose(
                        planted, Options.of(relation).withMethod(method).withGamma(gamma)),
                seed);
    }

    @Property(tries = 60, seed = "14")
    void andToThatOfAnySmallMatrix(
            @ForAll @IntRange(min = 2, max = 4) int order,
            @ForAll Relation relation,
            @ForAll long seed,
            @ForAll boolean symmetric) {
        int[] cells = new Random(seed).ints((long) order * order, -2, 3).toArray();
        Entries entries = Entries.of(
                order,
                (r, c) -> Entry.of(
                        Gaussian.of(cells[symmetric ? Math.min(r, c) * order + Math.max(r, c) : r * order + c])));
        strayAndReturn(Engine.decompose(entries, Options.of(relation)), seed);
    }

    private static void strayAndReturn(Decomposition answer, long seed) {
        Random random = new Random(seed);
        int order = answer.matrix().rows();
        Practice state = Practice.start(answer);
        for (int round = 0; round < 2; round++) {
            for (int k = random.nextInt(4); k > 0; k--) {
                state = taken(state, state.enter(randomMove(random, order)));
            }
            int most = round == 0 ? random.nextInt(6) : 2 * order * order + 6 * order;
            for (int k = 0; k < most && !state.isFinished(); k++) {
                Verdict hint = state.hint().verdict();
                assertThat(hint.tone()).isEqualTo(Verdict.Tone.HINT);
                assertThat(hint.words().plain() + state.task().plain()).doesNotContainPattern("[‹›$\\\\{}]");
                state = taken(state, state.showMe());
            }
        }
        assertThat(state.isFinished()).as("%s", state.moves()).isTrue();
        Tableau end = state.tableau();
        assertCarries(end.transform(), answer.matrix(), end.matrix(), answer.relation(), 1e-8);
        assertThat(Arrangement.of(end.matrix(), answer).faults()).isEmpty();
        Practice again = Practice.start(answer).replay(state.moves()).state();
        assertThat(again.isFinished()).isTrue();
        assertThat(Numbers.cells(again.tableau().transform())).isEqualTo(Numbers.cells(end.transform()));
    }

    private static Practice taken(Practice before, Reply reply) {
        assertThat(reply.state().moves())
                .as("%s after %s", reply.verdict().words().plain(), before.moves())
                .hasSize(before.moves().size() + 1);
        return reply.state();
    }

    private static String randomMove(Random random, int order) {
        String to = "c" + (1 + random.nextInt(order));
        String from = "c" + (1 + random.nextInt(order));
        String factor = FACTORS.get(random.nextInt(FACTORS.size()));
        if (to.equals(from)) {
            return to + " <- " + factor + " " + to;
        }
        return random.nextInt(4) == 0 ? to + " <-> " + from : to + " <- " + to + " + " + factor + " " + from;
    }
}
