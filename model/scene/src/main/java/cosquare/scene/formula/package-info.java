/** Numbers, matrices and forms as LaTeX and as plain text. */
@NullMarked
package cosquare.scene.formula;

import org.jspecify.annotations.NullMarked;
