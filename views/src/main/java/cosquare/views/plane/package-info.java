/** The complex plane on screen: the JavaFX painter of a figure, and its gestures. */
@NullMarked
package cosquare.views.plane;

import org.jspecify.annotations.NullMarked;
