/** Exports from the window: the dialog, pictures, films and copies. */
@NullMarked
package cosquare.app.export;

import org.jspecify.annotations.NullMarked;
