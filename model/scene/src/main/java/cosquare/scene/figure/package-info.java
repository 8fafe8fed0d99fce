/** The complex plane, described once as marks and laid out once as shapes for any painter. */
@NullMarked
package cosquare.scene.figure;

import org.jspecify.annotations.NullMarked;
