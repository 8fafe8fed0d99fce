/** Internal: polynomials with exact or enclosed coefficients, and their roots. */
@NullMarked
package cosquare.model.internal.polynomial;

import org.jspecify.annotations.NullMarked;
