package cosquare.model.internal.reading.grammar;

import cosquare.model.internal.reading.table.Notes;
import cosquare.model.internal.work.Refusal;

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
