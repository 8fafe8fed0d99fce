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
import cosquare.scene.diagram.Listing;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Block;
import cosquare.solve.form.Certainty;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.witness.Evidence;
import cosquare.solve.witness.Witness;
import cosquare.solve.working.Operation;
import cosquare.solve.working.Working;
import cosquare.teach.story.Beat;
import cosquare.teach.story.Calculations;
import cosquare.teach.story.Phase;
import cosquare.teach.story.Step;
import cosquare.teach.story.Story;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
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

    @Property(tries = 400, seed = "1")
    void itComesAThoughtAtATimeWithAMovingPictureAndEndsOnAMethod(
            @ForAll @IntRange(max = 3) int kind,
            @ForAll @IntRange(min = 1, max = 10) int order,
            @ForAll Relation relation,
            @ForAll long seed,
            @ForAll Options.Method method,
            @ForAll boolean gamma) {
        assertTold(Engine.decompose(
                Matrices.of(kind, order, relation, seed),
                Options.of(relation).withMethod(method).withGamma(gamma)));
    }

    @Property(tries = 60, seed = "5")
    void soDoesARealQuadraticForm(@ForAll @IntRange(min = 1, max = 8) int order, @ForAll long seed) {
        assertTold(Engine.decompose(
                Matrices.symmetric(order, seed), Options.of(Relation.STAR).withReal(true)));
    }

    private static void assertTold(Decomposition form) {
        Story story = Depth.IDEA.tell(form);
        Matrix s = Matrix.identity(form.matrix().rows());
        for (Step step : story.steps()) {
            assertThat(step.caption().beats()).hasSizeBetween(1, 7);
            for (Beat beat : step.caption().beats()) {
                assertThat(beat.say().plain().split("\\s+"))
                        .as(beat.say().plain())
                        .hasSizeBetween(1, 35);
                assertThat(beat.visuals().orElseThrow())
                        .matches(shown -> shown.plane() || !shown.pictures().isEmpty(), "has a picture");
            }
            assertThat(step.caption().title().plain()
                            + step.caption().explanation().plain())
                    .doesNotContainPattern("(?i)Toeplitz|N-Hermitian|primary|Lemma|nilpotent|Jordan|regulariz");
            assertThat(step.operations()).hasSizeLessThanOrEqualTo(s.rows());
            for (Operation operation : step.operations()) {
                s = operation.onColumns(s);
            }
            if (step.phase() == Phase.REGULARIZE) {
                assertThat(s.minus(step.transform()).log2Max()).isLessThan(s.log2Max() - 30);
            }
        }
        assertThat(story.method().size() >= 2
                        || form.matrix().minus(form.canonical()).mayBeZero())
                .as("it ends on a method")
                .isTrue();
    }

    @Property(tries = 120, seed = "6")
    void theFormIsTheOneCandidateThatIsNotStruckOut(
            @ForAll @IntRange(max = 2) int kind,
            @ForAll @IntRange(min = 2, max = 3) int order,
            @ForAll Relation relation,
            @ForAll long seed) {
        Decomposition form = Engine.decompose(Matrices.of(kind, order, relation, seed), Options.of(relation));
        Map<List<String>, Listing> last = new HashMap<>();
        Depth.IDEA.tell(form).steps().stream()
                .flatMap(step -> step.caption().beats().stream())
                .flatMap(beat -> beat.visuals().orElseThrow().pictures().stream())
                .filter(picture -> picture instanceof Listing listing
                        && listing.headings().get(0).equals("Candidate"))
                .forEach(picture -> last.put(((Listing) picture).headings(), (Listing) picture));
        last.forEach((headings, listing) -> {
            boolean paths = headings.contains("Path lengths");
            List<String> sizes = form.blocks().stream()
                    .filter(block -> block instanceof Block.Singular == paths)
                    .map(block -> (block instanceof Block.Pair ? "H" : "") + block.size())
                    .toList();
            assertThat(listing.rows())
                    .filteredOn(row -> row.standing() != Listing.Standing.STRUCK)
                    .singleElement()
                    .satisfies(row -> assertThat(Pattern.compile(paths ? "()(\\d)" : "(?:(H)|Delta|Gamma)_\\{(\\d)")
                                    .matcher(row.cells().get(paths ? 1 : 0).latex())
                                    .results()
                                    .map(found -> Objects.toString(found.group(1), "") + found.group(2)))
                            .containsExactlyInAnyOrderElementsOf(sizes));
        });
    }

    @Property(tries = 150, seed = "3")
    void eachWitnessIsAChainWhoseNumberLiesOnItsRay(
            @ForAll @IntRange(max = 3) int kind,
            @ForAll @IntRange(min = 1, max = 14) int order,
            @ForAll long seed,
            @ForAll Options.Method method) {
        Decomposition form = Engine.decompose(
                Matrices.of(kind, kind < 2 ? order : 1 + order / 2, Relation.STAR, seed),
                Options.of(Relation.STAR).withMethod(method));
        Evidence evidence = Working.evidence(form);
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

    @Test
    void theShearIsDerivedAndRulesOutTheOtherSign() {
        List<Step> steps = steps("[1 2; 0 1]", Relation.STAR);
        assertThat(steps)
                .extracting(step -> step.id().name())
                .containsExactly(
                        "question",
                        "blocks",
                        "test",
                        "target",
                        "special",
                        "solutions",
                        "halve",
                        "links/1",
                        "chain/1",
                        "straighten/1",
                        "result");
        assertThat(steps.get(8).caption().explanation().plain()).contains("which is −90°", "at 90° is impossible");
    }

    @Test
    void aSideIsCalledImpossibleOnlyWhereNoOtherChainCouldTakeIt() {

        assertThat(steps("[0 1+i; 1+i 0]", Relation.STAR))
                .extracting(step -> step.caption().explanation().plain())
                .noneMatch(text -> text.contains("° is impossible"))
                .anyMatch(text -> text.contains("both counts are the same for every choice"));
    }

    @Test
    void aSingularMatrixFallsApartByTheMovesOfTheHandDepth() {
        Decomposition form = solve("[2 1 3; 0 -1 1; 2 1 3]", Relation.STAR);
        for (Depth depth : List.of(Depth.IDEA, Depth.HAND)) {
            assertThat(depth.tell(form).steps().stream().flatMap(step -> step.operations().stream()))
                    .extracting(
                            operation -> Calculations.operation(operation, "s").plain())
                    .containsExactly("s₃ ← s₃ − s₁", "s₁ ← s₁ − s₂", "s₁ ← s₁ − s₃", "s₂ ← s₂ + s₃", "s₁ ← (1/2)s₁");
        }
    }

    @Test
    void shortWaysAreTaken() {
        assertThat(topics("[1 2+i 0; 2-i 0 i; 0 -i 3]", Relation.STAR))
                .containsExactly("question", "moves", "self-adjoint", "square", "square", "duals", "count", "result");
        assertThat(topics("[0 1; 1 0]", Relation.TRANSPOSE)).contains("square").doesNotContain("special");
        assertThat(topics("[0 0 0; 0 0 1; 0 1 i]", Relation.STAR)).containsExactly("question", "result");
        assertThat(topics("[0]", Relation.STAR)).containsExactly("question", "result");
    }
}
