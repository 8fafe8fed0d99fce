/** The floating arithmetic, whose decisions rest on a tolerance. */
@NullMarked
package cosquare.solve.floating;

import org.jspecify.annotations.NullMarked;
