/** Internal: the complex plane, described once as marks and laid out once as shapes for any painter. */
@NullMarked
package cosquare.model.internal.figure;

import org.jspecify.annotations.NullMarked;
