/** Chooses an arithmetic, runs the reduction and checks its result. */
@NullMarked
package cosquare.solve.engine;

import org.jspecify.annotations.NullMarked;
