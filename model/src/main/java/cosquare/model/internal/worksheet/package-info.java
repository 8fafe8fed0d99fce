/** Internal: exercises that can be done on paper, by topic and in order of difficulty. */
@NullMarked
package cosquare.model.internal.worksheet;

import org.jspecify.annotations.NullMarked;
