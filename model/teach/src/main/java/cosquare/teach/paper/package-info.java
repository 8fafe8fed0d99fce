/** The Paper depth, which shows each of the paper's lemmas at work. */
@NullMarked
package cosquare.teach.paper;

import org.jspecify.annotations.NullMarked;
