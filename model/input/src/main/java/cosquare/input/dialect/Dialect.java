package cosquare.input.dialect;

import cosquare.input.table.FoundMatrix;
import cosquare.input.table.Notes;
import java.util.List;

/** One way to write a matrix as text. To add one, write its {@code find} and list it in {@link Dialects}. */
@FunctionalInterface
interface Dialect {
    /** The matrices in the text; none, and no notes, if the text is not in this dialect. */
    List<FoundMatrix> find(SourceText text, Notes notes);
}
