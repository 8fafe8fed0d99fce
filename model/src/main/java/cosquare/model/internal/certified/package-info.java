/** Internal: the exact and the precise arithmetic, whose decisions rest on fractions and error bounds. */
@NullMarked
package cosquare.model.internal.certified;

import org.jspecify.annotations.NullMarked;
