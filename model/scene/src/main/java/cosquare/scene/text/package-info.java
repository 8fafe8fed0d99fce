/** Sentences with formulas in them, and the names that they give to things. */
@NullMarked
package cosquare.scene.text;

import org.jspecify.annotations.NullMarked;
