/** The views of comparisons, canonical pairs and special classes. */
@NullMarked
package cosquare.views.theory;

import org.jspecify.annotations.NullMarked;
