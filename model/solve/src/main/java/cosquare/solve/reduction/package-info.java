/** The reduction of Horn and Sergeichuk, written once for every arithmetic. */
@NullMarked
package cosquare.solve.reduction;

import org.jspecify.annotations.NullMarked;
