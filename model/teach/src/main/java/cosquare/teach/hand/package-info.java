/** The By hand depth, with every operation and its working. */
@NullMarked
package cosquare.teach.hand;

import org.jspecify.annotations.NullMarked;
