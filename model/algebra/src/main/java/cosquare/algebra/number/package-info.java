/** Complex numbers that are exact, enclosed in a ball, or rounded. */
@NullMarked
package cosquare.algebra.number;

import org.jspecify.annotations.NullMarked;
