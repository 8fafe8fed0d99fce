/** The animation as a file. */
@NullMarked
package cosquare.app.film;

import org.jspecify.annotations.NullMarked;
