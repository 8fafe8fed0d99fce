/** The entry point, controllers, state and background work. */
@NullMarked
package cosquare.app;

import org.jspecify.annotations.NullMarked;
