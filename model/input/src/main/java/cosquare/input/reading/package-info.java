/** Reading a matrix from text and from files. */
@NullMarked
package cosquare.input.reading;

import org.jspecify.annotations.NullMarked;
