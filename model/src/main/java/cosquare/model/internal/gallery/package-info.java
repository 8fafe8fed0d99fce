/** Internal: the examples that come with the product. */
@NullMarked
package cosquare.model.internal.gallery;

import org.jspecify.annotations.NullMarked;
