/** Your turn, in which the user makes the moves of a reduction. */
@NullMarked
package cosquare.teach.practice;

import org.jspecify.annotations.NullMarked;
