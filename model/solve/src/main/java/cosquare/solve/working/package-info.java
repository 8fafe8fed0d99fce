/** A way from a matrix to its form, one column operation at a time. */
@NullMarked
package cosquare.solve.working;

import org.jspecify.annotations.NullMarked;
