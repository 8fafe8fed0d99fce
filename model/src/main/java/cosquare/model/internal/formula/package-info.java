/** Internal: numbers, matrices and forms as LaTeX and as plain text. */
@NullMarked
package cosquare.model.internal.formula;

import org.jspecify.annotations.NullMarked;
