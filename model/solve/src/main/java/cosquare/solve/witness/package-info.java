/** For each block, short vectors that show why it is in the form. It knows nothing of words. */
@NullMarked
package cosquare.solve.witness;

import org.jspecify.annotations.NullMarked;
