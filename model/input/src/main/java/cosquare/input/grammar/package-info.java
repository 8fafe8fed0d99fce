/** Matrix expressions and the statements around them, evaluated exactly. */
@NullMarked
package cosquare.input.grammar;

import org.jspecify.annotations.NullMarked;
