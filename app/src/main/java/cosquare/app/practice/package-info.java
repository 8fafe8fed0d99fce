/** Your turn: joins the pane to its model. */
@NullMarked
package cosquare.app.practice;

import org.jspecify.annotations.NullMarked;
