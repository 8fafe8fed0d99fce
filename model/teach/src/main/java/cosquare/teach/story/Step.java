package cosquare.teach.story;

import cosquare.algebra.matrix.Matrix;
import cosquare.scene.figure.Cue;
import cosquare.scene.figure.Fact;
import cosquare.solve.working.Operation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One step of a derivation. It says itself what it reveals and what moves. Its words and matrices are built when first
 * asked for, which takes a while for a large matrix.
 *
 * @param chapter the station of the player's track that it belongs to
 * @param turn its place among like steps, which a player or a document may fold
 * @param subject the indices of the blocks that it works towards; none for a step on the whole matrix
 * @param handwork what it asks of someone with a pencil; only at the By hand depth
 * @param operations those that make its change of basis, where it is made by moves
 * @param trials for each thing that the user may vary, the outcome at a seed
 */
public record Step(
        StepId id,
        Phase phase,
        String chapter,
        Optional<Repeat> turn,
        Set<Integer> subject,
        Set<Fact> reveals,
        List<Cue> cues,
        Map<Trial.Kind, LongFunction<Trial>> trials,
        Supplier<Caption> words,
        Optional<Supplier<StepMatrices>> matrices,
        Optional<Handwork> handwork,
        List<Operation> operations,
        Snapshot stage) {

    /** One of several {@code things}, such as "pairs", that are each treated alike. It may take more than one step. */
    public record Repeat(String things, int index) {}

    public Caption caption() {
        return words.get();
    }

    public Optional<StepMatrices> scene() {
        return matrices.map(Supplier::get);
    }

    /** The whole of adj(S) A S after the step. */
    public Panel whole() {
        return stage.whole().get();
    }

    /** S so far. */
    public Matrix transform() {
        return stage.transform().get();
    }

    /** The indices of the blocks that become known with this step. */
    public List<Integer> found() {
        return reveals.stream()
                .flatMap(fact -> fact instanceof Fact.Found found ? Stream.of(found.block()) : Stream.empty())
                .sorted()
                .toList();
    }
}
