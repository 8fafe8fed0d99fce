/** Internal: the floating arithmetic, whose decisions rest on a tolerance. */
@NullMarked
package cosquare.model.internal.floating;

import org.jspecify.annotations.NullMarked;
