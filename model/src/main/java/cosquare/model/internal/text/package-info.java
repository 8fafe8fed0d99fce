/** Internal: sentences with formulas in them, and the names that they give to things. */
@NullMarked
package cosquare.model.internal.text;

import org.jspecify.annotations.NullMarked;
