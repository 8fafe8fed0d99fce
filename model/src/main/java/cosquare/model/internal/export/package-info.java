/** Internal: answers as documents and data. */
@NullMarked
package cosquare.model.internal.export;

import org.jspecify.annotations.NullMarked;
