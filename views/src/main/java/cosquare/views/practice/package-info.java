/** Your turn: the pane in which the user makes the moves of a reduction. */
@NullMarked
package cosquare.views.practice;

import org.jspecify.annotations.NullMarked;
