package cosquare.input.grammar;

import cosquare.algebra.work.Refusal;
import cosquare.input.table.Notes;

/** Code that would make another matrix, but is outside the grammar. */
public final class NotRun extends Refusal {
    private static final long serialVersionUID = 1L;

    NotRun(String message) {
        super(message);
    }

    public static NotRun call(String code) {
        Remarks.refuseOtherFields(code);
        return new NotRun(
                Notes.quoted(code) + " may change the matrix, and code is not run. Give the resulting matrix.");
    }
}
