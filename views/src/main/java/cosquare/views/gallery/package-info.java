/** The gallery of examples. */
@NullMarked
package cosquare.views.gallery;

import org.jspecify.annotations.NullMarked;
