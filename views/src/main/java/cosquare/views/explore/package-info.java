/** The strips, chart and palette of the explorer's tools. */
@NullMarked
package cosquare.views.explore;

import org.jspecify.annotations.NullMarked;
