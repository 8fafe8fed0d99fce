package cosquare.teach.quiz;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.generate.Genre;
import cosquare.input.reading.MatrixReader;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.CanonicalAngle;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.working.Working;
import cosquare.teach.story.Story;
import cosquare.teach.tell.Depth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class QuizTest {
    private static Decomposition solve(String matrix, Relation relation) {
        return Engine.decompose(MatrixReader.read(matrix).entries(), Options.of(relation));
    }

    private static List<Riddle> riddles(Decomposition answer, Depth depth) {
        return new TreeMap<>(Quiz.of(answer, Working.evidence(answer), depth.tell(answer)))
                .values().stream().flatMap(List::stream).map(Supplier::get).toList();
    }

    private static List<String> truths(String matrix, Relation relation, Depth depth) {
        return riddles(solve(matrix, relation), depth).stream()
                .map(riddle -> riddle.choices().get(riddle.right()).plain())
                .toList();
    }

    @Test
    void theListOfRootsDoesNotSettleWhichIsTheMirror() {
        Riddle mirror = riddles(solve("[i 0 1; 0 0 1; 1+i 1+i 0]", Relation.STAR), Depth.IDEA)
                .get(0);
        assertThat(mirror.choices()).map(Formula::plain).contains("(1+i)/2", "−1");
    }

    @Test
    void mirrorsKindsAndSidesAreAskedAtEveryDepth() {
        for (Depth depth : Depth.values()) {
            assertThat(truths("[i 0 1; 0 0 1; 1+i 1+i 0]", Relation.STAR, depth))
                    .as("%s", depth)
                    .containsExactly("(1+i)/2", "A ray", "90°");
            assertThat(truths("[1 2; 0 1]", Relation.STAR, depth)).containsExactly("A ray", "−90°");
            assertThat(truths("[1 1; 2i 0]", Relation.TRANSPOSE, depth)).containsExactly("−i/2");
            assertThat(truths("[1 2 0; 2 1 0; 0 0 3]", Relation.STAR, depth)).endsWith("2 rays");
        }
    }

    /** Every ray is asked for before a step has found it, and the right choice is the form's. */
    @Property(seed = "5", tries = 40)
    void noSideIsAskedOnceItIsKnown(@ForAll long seed) {
        Decomposition answer = Engine.decompose(
                Genre.INTERESTING.generate(2 + Math.floorMod(seed, 4), Relation.STAR, seed), Options.of(Relation.STAR));
        List<CanonicalAngle> angles = CanonicalAngle.of(answer.blocks());
        for (Depth depth : Depth.values()) {
            Story story = depth.tell(answer);
            Map<Integer, List<Supplier<Riddle>>> quiz = Quiz.of(answer, Working.evidence(answer), story);
            for (CanonicalAngle angle : angles) {
                String direction = Numbers.angle(angle.direction(), true).plain();
                int found = angle.blocks().stream()
                        .mapToInt(story.timeline()::beatOf)
                        .min()
                        .orElseThrow();
                assertThat(quiz.entrySet().stream()
                                .filter(at -> at.getKey() <= found)
                                .flatMap(at -> at.getValue().stream())
                                .map(riddle -> riddle.get().reason().plain()))
                        .as("%s of %s", depth, answer.blocks())
                        .anyMatch(reason -> reason.contains("points to " + direction)
                                || reason.contains(angle.multiplicity() + " at " + direction));
            }
        }
    }
}
