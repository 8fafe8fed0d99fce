/** The frame of the window, and the small parts that its panes share. */
@NullMarked
package cosquare.views.shell;

import org.jspecify.annotations.NullMarked;
