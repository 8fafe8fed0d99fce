/** The tools that move a matrix by hand: dragging, parameters, Shake, Perturb, layers and the palette. */
@NullMarked
package cosquare.app.explore;

import org.jspecify.annotations.NullMarked;
