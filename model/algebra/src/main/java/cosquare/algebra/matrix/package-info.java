/** Immutable dense matrices and their linear algebra. */
@NullMarked
package cosquare.algebra.matrix;

import org.jspecify.annotations.NullMarked;
