package cosquare.solve.working;

import java.util.List;
import java.util.Set;

/**
 * One stage of the regularization by moves. A round goes down with the first three kinds, which set aside the last two
 * vectors of every chain and leave a smaller corner. It comes back with the next three, once that corner is reduced.
 *
 * @param round the index of its round in the solver's record; for the last two kinds, that of the round which is come back to
 * @param links the entries that are 1 for good afterwards: each joins a vector to the next of its chain
 */
public record Pass(Kind kind, int round, Tableau before, List<Leg> legs, Set<Arrangement.Position> links) {
    public enum Kind {
        /** Puts last in the corner the vectors whose rows are 0 there. */
        ENDS,
        /** Makes the column of each a single 1, in the row of its partner, or else 0. */
        PARTNERS,
        /** Each such 1 erases the rest of its row. */
        ERASE,
        /** Clears the partners' columns, except in the last row of each chain. */
        DETACH,
        /** Leaves a single 1 in each of those rows. */
        JOIN,
        /** Erases the partners' rows again. */
        ERASE_AGAIN,
        /** Puts the vectors of each chain side by side, after the regular part. */
        ORDER
    }

    public Tableau after() {
        return legs.isEmpty() ? before : legs.get(legs.size() - 1).after();
    }
}
