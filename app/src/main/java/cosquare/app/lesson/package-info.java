/** The lesson in hand: its list, its file, and what is remembered from one run to the next. */
@NullMarked
package cosquare.app.lesson;

import org.jspecify.annotations.NullMarked;
