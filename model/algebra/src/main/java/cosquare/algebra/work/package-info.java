/** Cancelling long work. */
@NullMarked
package cosquare.algebra.work;

import org.jspecify.annotations.NullMarked;
