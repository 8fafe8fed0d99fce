/** Internal: how a form changes as its matrix is dragged, swept, shaken or perturbed. */
@NullMarked
package cosquare.model.internal.explore;

import org.jspecify.annotations.NullMarked;
