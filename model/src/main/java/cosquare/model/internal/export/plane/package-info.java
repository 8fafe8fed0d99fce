/** Internal: TikZ and SVG painters of the plane. */
@NullMarked
package cosquare.model.internal.export.plane;

import org.jspecify.annotations.NullMarked;
