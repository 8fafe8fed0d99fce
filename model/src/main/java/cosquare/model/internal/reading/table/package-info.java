/** Internal: rows of text, the matrices found in an input, and the notes on reading it. */
@NullMarked
package cosquare.model.internal.reading.table;

import org.jspecify.annotations.NullMarked;
