package cosquare.teach.worksheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.work.Refusal;
import cosquare.analysis.theory.Comparison;
import cosquare.input.reading.MatrixReader;
import cosquare.scene.formula.Blocks;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Block;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.tell.Depth;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class WorksheetTest {
    private static List<Exercise> exercises(long seed, int count, OptionalInt size, Relation relation) {
        return new Worksheet(seed, count, size, relation, Set.copyOf(Topic.under(relation))).exercises();
    }

    @Test
    void aSheetRisesThroughEveryTopicAndItsSeedRepeatsIt() {
        List<Exercise> sheet = exercises(7, 6, OptionalInt.empty(), Relation.STAR);

        assertThat(sheet).extracting(Exercise::topic).containsExactlyInAnyOrder(Topic.values());
        assertThat(sheet)
                .filteredOn(exercise -> exercise.topic() != Topic.COMPARE)
                .extracting(exercise -> exercise.matrices().get(0).order())
                .isSorted()
                .contains(2, 3);
        assertThat(sheet.stream().map(Exercise::matrices).toList())
                .isEqualTo(exercises(7, 6, OptionalInt.empty(), Relation.STAR).stream()
                        .map(Exercise::matrices)
                        .toList())
                .isNotEqualTo(exercises(8, 6, OptionalInt.empty(), Relation.STAR).stream()
                        .map(Exercise::matrices)
                        .toList());
    }

    @Test
    void noKeyNeedsMoreThanASquareRootAndNoFormComesTwice() {
        for (Relation relation : Relation.values()) {
            for (long seed = 1; seed <= 4; seed++) {
                List<Exercise> sheet =
                        exercises(seed, relation == Relation.STAR ? 12 : 6, OptionalInt.empty(), relation);

                assertThat(sheet)
                        .extracting(exercise ->
                                Blocks.form(exercise.forms().get(0).blocks()).latex())
                        .doesNotHaveDuplicates();
                sheet.stream().flatMap(exercise -> exercise.forms().stream()).forEach(form -> {
                    for (Depth depth : List.of(Depth.HAND, Depth.IDEA)) {
                        assertThat(depth.tell(form).steps())
                                .allSatisfy(step -> assertThat(step.transform().entries())
                                        .allMatch(entry -> entry.pow(2) instanceof Gaussian));
                    }
                });
            }
        }
    }

    @Test
    void eachTopicHasItsBlocks() {
        Map<Topic, Predicate<Block>> wanted = Map.of(
                Topic.INERTIA,
                        block -> block instanceof Block.Ray ray
                                && ray.direction().im().isZero(),
                Topic.RAYS,
                        block -> block instanceof Block.Ray ray
                                && !ray.direction().im().isZero(),
                Topic.PAIRS, Block.Pair.class::isInstance,
                Topic.SINGULAR, Block.Singular.class::isInstance,
                Topic.CHAINS, block -> block instanceof Block.Ray && block.size() > 1);

        wanted.forEach((topic, test) -> assertThat(
                        new Worksheet(1, 6, OptionalInt.empty(), Relation.STAR, Set.of(topic)).exercises())
                .allSatisfy(
                        exercise -> assertThat(exercise.forms().get(0).blocks()).anyMatch(test)));
    }

    @Test
    void comparisonsHaveBothAnswers() {
        for (Relation relation : Relation.values()) {
            assertThat(new Worksheet(2, 6, OptionalInt.empty(), relation, Set.of(Topic.COMPARE)).exercises())
                    .filteredOn(exercise -> Comparison.of(
                                    exercise.matrices().get(0),
                                    exercise.matrices().get(1),
                                    Options.of(relation),
                                    stage -> {})
                            .equivalent())
                    .hasSize(3);
        }
    }

    @Test
    void theLongestSheetsHaveTheSizeAskedForAndNoTwins() {
        for (Relation relation : Relation.values()) {
            for (int size : List.of(Worksheet.SMALLEST, 3, Worksheet.LARGEST)) {
                List<Exercise> sheet = exercises(size, Worksheet.MOST_EXERCISES, OptionalInt.of(size), relation);

                Likeness barred = size == Worksheet.SMALLEST ? Likeness.MATRIX : Likeness.ENTRIES;
                assertThat(sheet)
                        .hasSize(Worksheet.MOST_EXERCISES)
                        .flatExtracting(barred::marks)
                        .doesNotHaveDuplicates();
                assertThat(sheet).flatExtracting(Exercise::matrices).allMatch(matrix -> matrix.order() == size);
            }
        }
    }

    @Test
    void aFourthRootIsTurnedDown() {
        Decomposition form = Engine.decompose(MatrixReader.read("1 1\n-1 1").entries(), Options.of(Relation.STAR));

        assertThat(Paperwork.hasOneRootPerBlock(form.transform(), form.blocks()))
                .isFalse();
    }

    @Test
    void signsAreNoTopicOfCongruence() {
        assertThatThrownBy(() -> new Worksheet(1, 6, OptionalInt.empty(), Relation.TRANSPOSE, Set.of(Topic.RAYS)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("*congruence");
    }
}
