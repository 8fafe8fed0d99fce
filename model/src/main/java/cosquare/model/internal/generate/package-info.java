/** Internal: seeded random matrices, and matrices with a planted form. */
@NullMarked
package cosquare.model.internal.generate;

import org.jspecify.annotations.NullMarked;
