/** TikZ and SVG painters of the plane. */
@NullMarked
package cosquare.export.picture;

import org.jspecify.annotations.NullMarked;
