/** Exercises that can be done on paper, by topic and in order of difficulty. */
@NullMarked
package cosquare.teach.worksheet;

import org.jspecify.annotations.NullMarked;
