/** Internal: the Paper depth, which shows each of the paper's lemmas at work. */
@NullMarked
package cosquare.model.internal.tell.paper;

import org.jspecify.annotations.NullMarked;
