/** Internal: what a reduction did and found, as data. It knows nothing of how that is told. */
@NullMarked
package cosquare.model.internal.trace;

import org.jspecify.annotations.NullMarked;
