/** Internal: matrix expressions and the statements around them, evaluated exactly. */
@NullMarked
package cosquare.model.internal.reading.grammar;

import org.jspecify.annotations.NullMarked;
