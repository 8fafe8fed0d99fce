/** Seeded random matrices, and matrices with a planted form. */
@NullMarked
package cosquare.analysis.generate;

import org.jspecify.annotations.NullMarked;
