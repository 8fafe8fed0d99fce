/** Internal: the Idea depth, which says why the answer is what it is, with vectors, their values and the plane. */
@NullMarked
package cosquare.model.internal.tell.idea;

import org.jspecify.annotations.NullMarked;
