/** The binary formats, and the way from bytes to text. */
@NullMarked
package cosquare.input.binary;

import org.jspecify.annotations.NullMarked;
