/** What a reduction did and found, as data. It knows nothing of how that is told. */
@NullMarked
package cosquare.solve.trace;

import org.jspecify.annotations.NullMarked;
