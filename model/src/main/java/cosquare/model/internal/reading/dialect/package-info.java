/** Internal: the ways in which programs and people lay out a matrix as text. */
@NullMarked
package cosquare.model.internal.reading.dialect;

import org.jspecify.annotations.NullMarked;
