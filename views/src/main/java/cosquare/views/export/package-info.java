/** The export sheet and its preview. */
@NullMarked
package cosquare.views.export;

import org.jspecify.annotations.NullMarked;
