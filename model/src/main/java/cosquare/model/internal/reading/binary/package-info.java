/** Internal: the binary formats, and the way from bytes to text. */
@NullMarked
package cosquare.model.internal.reading.binary;

import org.jspecify.annotations.NullMarked;
