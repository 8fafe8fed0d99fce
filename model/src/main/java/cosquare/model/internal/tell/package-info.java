/** Internal: the depths at which a trace is told. */
@NullMarked
package cosquare.model.internal.tell;

import org.jspecify.annotations.NullMarked;
