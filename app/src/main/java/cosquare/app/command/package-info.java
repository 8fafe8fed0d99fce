/** Every command of the window, once, and its place in the menus. */
@NullMarked
package cosquare.app.command;

import org.jspecify.annotations.NullMarked;
