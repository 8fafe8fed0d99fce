/** The list of all exports, and what they are made from. */
@NullMarked
package cosquare.export;

import org.jspecify.annotations.NullMarked;
