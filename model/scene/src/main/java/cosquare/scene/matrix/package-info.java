/** Pictures of matrices: at rest, changing in a step, and as a table under an operation. */
@NullMarked
package cosquare.scene.matrix;

import org.jspecify.annotations.NullMarked;
