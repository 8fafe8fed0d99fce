/** The .cosquare document, whose format is described in docs/lessons.md. */
@NullMarked
package cosquare.teach.lesson;

import org.jspecify.annotations.NullMarked;
