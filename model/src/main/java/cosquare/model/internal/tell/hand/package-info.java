/** Internal: the By hand depth, with every operation and its working. */
@NullMarked
package cosquare.model.internal.tell.hand;

import org.jspecify.annotations.NullMarked;
