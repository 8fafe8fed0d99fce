/** The list of a lesson's matrices, and the bar that offers lost work back. */
@NullMarked
package cosquare.views.lesson;

import org.jspecify.annotations.NullMarked;
