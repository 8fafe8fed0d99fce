/** Internal: immutable dense matrices and their linear algebra. */
@NullMarked
package cosquare.model.internal.matrix;

import org.jspecify.annotations.NullMarked;
