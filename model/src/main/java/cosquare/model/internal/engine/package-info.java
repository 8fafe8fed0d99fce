/** Internal: chooses an arithmetic, runs the reduction and checks its result. */
@NullMarked
package cosquare.model.internal.engine;

import org.jspecify.annotations.NullMarked;
