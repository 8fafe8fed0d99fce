/** Matrices on screen: typeset or as heat maps, still, in motion and under editing. */
@NullMarked
package cosquare.views.matrix;

import org.jspecify.annotations.NullMarked;
