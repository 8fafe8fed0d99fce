/** Internal: a way from a matrix to its form, one column operation at a time. */
@NullMarked
package cosquare.model.internal.witness.route;

import org.jspecify.annotations.NullMarked;
