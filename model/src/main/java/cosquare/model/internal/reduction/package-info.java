/** Internal: the reduction of Horn and Sergeichuk, written once for every arithmetic. */
@NullMarked
package cosquare.model.internal.reduction;

import org.jspecify.annotations.NullMarked;
