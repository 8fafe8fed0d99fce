/** Internal: what follows from a canonical form: comparisons, canonical pairs and special classes. */
@NullMarked
package cosquare.model.internal.theory;

import org.jspecify.annotations.NullMarked;
