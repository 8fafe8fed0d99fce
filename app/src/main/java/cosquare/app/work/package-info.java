/** Work off the JavaFX thread. */
@NullMarked
package cosquare.app.work;

import org.jspecify.annotations.NullMarked;
