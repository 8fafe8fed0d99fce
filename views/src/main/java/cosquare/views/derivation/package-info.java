/** The steps of the reduction, and the controls that play them. */
@NullMarked
package cosquare.views.derivation;

import org.jspecify.annotations.NullMarked;
