/** JavaFX nodes that observe state and report gestures. */
@NullMarked
package cosquare.views;

import org.jspecify.annotations.NullMarked;
