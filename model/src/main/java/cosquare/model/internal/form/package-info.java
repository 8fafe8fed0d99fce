/** Internal: the question put to the engine, and its answer. */
@NullMarked
package cosquare.model.internal.form;

import org.jspecify.annotations.NullMarked;
