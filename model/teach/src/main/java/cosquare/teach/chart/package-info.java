/** Pictures of what the analysis finds. */
@NullMarked
package cosquare.teach.chart;

import org.jspecify.annotations.NullMarked;
