package cosquare.teach.lesson;

import cosquare.teach.story.Step;
import cosquare.teach.story.StepId;
import cosquare.teach.story.Story;
import cosquare.teach.tell.Depth;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the step of today's story that a saved id stands for. */
final class SavedSteps {
    /** The topics that the Idea and By hand depths have had since version 2, in the order in which they are told. */
    private static final List<String> ORDER = List.of(
            "question",
            "null",
            "rest",
            "target",
            "special",
            "solve",
            "self-adjoint",
            "square",
            "duals",
            "halve",
            "chain",
            "straighten",
            "vectors",
            "correct",
            "count",
            "pair-target",
            "partners",
            "strangers",
            "operation",
            "diagonal",
            "result");

    private SavedSteps() {}

    /** What version 3 calls a step of version 2. */
    static StepId renamed(StepId saved, Depth depth) {
        if (depth == Depth.PAPER) {
            return saved;
        }
        return switch (saved.topic()) {
            case "mirrors" -> StepId.of("special");
            case "target" -> StepId.of("target");
            case "pair-target", "twin-target" -> StepId.of("pair-target");
            case "null" -> StepId.of("null", 0);
            case "null-chain", "singular" -> StepId.of("rest");
            default -> saved;
        };
    }

    /**
     * The index of that step, or for a bare topic of its first. If the story lacks it, the nearest earlier one serves, so
     * that no more is given away than was.
     */
    static int find(StepId saved, Story story) {
        List<StepId> ids = story.steps().stream().map(Step::id).toList();
        return story.indexOf(saved)
                .orElseGet(() -> IntStream.range(0, ids.size())
                        .filter(k -> ids.get(k).topic().equals(saved.name()))
                        .findFirst()
                        .orElseGet(() -> IntStream.range(0, ids.size())
                                .filter(k -> precedes(ids.get(k), saved))
                                .max()
                                .orElse(0)));
    }

    /** Blocks are told one after another, so an earlier topic of a later block comes later. */
    private static boolean precedes(StepId id, StepId saved) {
        int rank = ORDER.indexOf(id.topic());
        boolean earlier = id.topic().equals(saved.topic()) || (rank >= 0 && rank < ORDER.indexOf(saved.topic()));
        return earlier && (places(saved).length == 0 || Arrays.compare(places(id), places(saved)) <= 0);
    }

    private static int[] places(StepId id) {
        return Arrays.stream(id.name().split("/", -1))
                .filter(part -> part.matches("\\d{1,9}"))
                .mapToInt(Integer::parseInt)
                .toArray();
    }
}
