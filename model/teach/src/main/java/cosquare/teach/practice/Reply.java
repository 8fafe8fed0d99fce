package cosquare.teach.practice;

import cosquare.solve.working.Arrangement;
import cosquare.solve.working.Tableau;
import cosquare.teach.story.Handwork;
import java.util.Optional;
import java.util.Set;

/**
 * The outcome of something that the user did.
 *
 * @param state the practice afterwards; the same as before if no move was taken
 * @param shown the matrices to look at: those of the state, or those of an S that is being checked
 * @param marks the entries of that adj(S) A S which the verdict is about
 * @param made the move, if it was one operation, to be animated
 */
public record Reply(
        Practice state,
        Verdict verdict,
        Tableau shown,
        Set<Arrangement.Position> marks,
        Optional<Handwork.Operated> made) {
    /** The state as it stands, with nothing said. */
    public static Reply of(Practice state) {
        return of(state, Verdict.SILENT);
    }

    public static Reply of(Practice state, Verdict verdict) {
        return new Reply(state, verdict, state.tableau(), Set.of(), Optional.empty());
    }
}
