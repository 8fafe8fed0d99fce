/** Internal: a matrix as text for other programs. */
@NullMarked
package cosquare.model.internal.writing;

import org.jspecify.annotations.NullMarked;
