/** The entries of a matrix as they were typed, with their values and their LaTeX. */
@NullMarked
package cosquare.input.entry;

import org.jspecify.annotations.NullMarked;
