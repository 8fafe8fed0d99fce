/** The Idea depth, which says why the answer is what it is, with vectors, their values and the plane. */
@NullMarked
package cosquare.teach.idea;

import org.jspecify.annotations.NullMarked;
