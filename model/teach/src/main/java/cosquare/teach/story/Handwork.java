package cosquare.teach.story;

import cosquare.solve.working.Operation;
import cosquare.solve.working.Tableau;

/** What a step asks of someone who follows it on paper. */
public sealed interface Handwork {
    /** One operation on the columns, and then on the rows. */
    record Operated(Tableau before, Operation operation) implements Handwork {}

    /** A calculation, which the step's lines write out. */
    record Calculated() implements Handwork {}
}
