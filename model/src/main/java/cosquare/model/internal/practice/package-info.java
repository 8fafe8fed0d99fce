/** Internal: Your turn, in which the user makes the moves of a reduction. */
@NullMarked
package cosquare.model.internal.practice;

import org.jspecify.annotations.NullMarked;
