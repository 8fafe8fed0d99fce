/** Internal: the .cosquare document, whose format is described in docs/lessons.md. */
@NullMarked
package cosquare.model.internal.lesson;

import org.jspecify.annotations.NullMarked;
