/** Internal: cancelling long work. */
@NullMarked
package cosquare.model.internal.work;

import org.jspecify.annotations.NullMarked;
