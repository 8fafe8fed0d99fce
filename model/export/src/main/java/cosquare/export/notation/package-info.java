/** A matrix as text for other programs. */
@NullMarked
package cosquare.export.notation;

import org.jspecify.annotations.NullMarked;
