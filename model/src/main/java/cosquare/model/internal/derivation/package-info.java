/** Internal: the steps of a reduction, in words and matrices. */
@NullMarked
package cosquare.model.internal.derivation;

import org.jspecify.annotations.NullMarked;
