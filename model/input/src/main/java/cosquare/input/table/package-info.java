/** Rows of text, the matrices found in an input, and the notes on reading it. */
@NullMarked
package cosquare.input.table;

import org.jspecify.annotations.NullMarked;
