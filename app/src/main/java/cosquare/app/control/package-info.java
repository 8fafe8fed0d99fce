/** One controller for each feature: it adds its own controls, and ties views to state. */
@NullMarked
package cosquare.app.control;

import org.jspecify.annotations.NullMarked;
