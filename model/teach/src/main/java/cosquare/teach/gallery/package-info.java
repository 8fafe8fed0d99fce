/** The examples that come with the product. */
@NullMarked
package cosquare.teach.gallery;

import org.jspecify.annotations.NullMarked;
