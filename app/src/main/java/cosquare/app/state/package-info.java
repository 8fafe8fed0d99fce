/** What the window is showing, as a few observable values. All of it belongs to the JavaFX thread. */
@NullMarked
package cosquare.app.state;

import org.jspecify.annotations.NullMarked;
