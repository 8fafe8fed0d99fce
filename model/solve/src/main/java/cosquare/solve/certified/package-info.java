/** The exact and the precise arithmetic, whose decisions rest on fractions and error bounds. */
@NullMarked
package cosquare.solve.certified;

import org.jspecify.annotations.NullMarked;
