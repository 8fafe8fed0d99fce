/** The question put to the engine, and its answer. */
@NullMarked
package cosquare.solve.form;

import org.jspecify.annotations.NullMarked;
