/** Internal: complex numbers that are exact, enclosed in a ball, or rounded. */
@NullMarked
package cosquare.model.internal.number;

import org.jspecify.annotations.NullMarked;
