/** The ways in which programs and people lay out a matrix as text. */
@NullMarked
package cosquare.input.dialect;

import org.jspecify.annotations.NullMarked;
