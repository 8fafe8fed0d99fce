/** Polynomials with exact or enclosed coefficients, and their roots. */
@NullMarked
package cosquare.algebra.polynomial;

import org.jspecify.annotations.NullMarked;
