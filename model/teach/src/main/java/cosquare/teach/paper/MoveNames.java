package cosquare.teach.paper;

import cosquare.solve.trace.Move;
import cosquare.solve.trace.Summand;
import cosquare.teach.story.StepId;

/** The id of the step that tells a move. */
final class MoveNames {
    private MoveNames() {}

    static StepId id(Summand summand, int eigenvalue, Move move) {
        if (move instanceof Move.OnChain on) {
            String topic = move instanceof Move.Scaled
                    ? "scale"
                    : move instanceof Move.Straightened
                            ? "straighten"
                            : move instanceof Move.Cleared ? "clear" : "pivot";
            return StepId.of(topic, eigenvalue, on.chain());
        } else if (move instanceof Move.ChoseSign sign) {
            return StepId.of("sign", eigenvalue, sign.block());
        } else if (move instanceof Move.TookRoot root) {
            return StepId.of("root", eigenvalue, root.block());
        } else if (move instanceof Move.TriedCandidate || move instanceof Move.SplitNegative) {
            return StepId.of(
                    move instanceof Move.SplitNegative ? "negative" : "quotient",
                    eigenvalue,
                    summand.moves().indexOf(move));
        } else if (move instanceof Move.Sorted) {
            return StepId.of("sort", eigenvalue);
        } else if (move instanceof Move.FoundChains) {
            return StepId.of("chains", eigenvalue);
        }
        return StepId.of(
                move instanceof Move.Paired ? "pair" : move instanceof Move.Exchanged ? "exchange" : "blocks",
                eigenvalue);
    }
}
