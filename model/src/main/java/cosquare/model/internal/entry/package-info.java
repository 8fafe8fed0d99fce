/** Internal: the entries of a matrix as they were typed, with their values and their LaTeX. */
@NullMarked
package cosquare.model.internal.entry;

import org.jspecify.annotations.NullMarked;
