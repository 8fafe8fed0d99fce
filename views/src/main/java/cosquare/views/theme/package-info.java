/** Colours, text size and the application's icon. */
@NullMarked
package cosquare.views.theme;

import org.jspecify.annotations.NullMarked;
