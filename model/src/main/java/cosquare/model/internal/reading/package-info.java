/** Internal: reading a matrix from text and from files. */
@NullMarked
package cosquare.model.internal.reading;

import org.jspecify.annotations.NullMarked;
