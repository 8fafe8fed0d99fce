/** How a form changes as its matrix is dragged, swept, shaken or perturbed. */
@NullMarked
package cosquare.analysis.explore;

import org.jspecify.annotations.NullMarked;
