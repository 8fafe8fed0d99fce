/**
 * The public API: canonical forms of square complex matrices under congruence and *congruence. Everything under
 * {@code cosquare.model.internal} may change in any release.
 */
@NullMarked
package cosquare.model;

import org.jspecify.annotations.NullMarked;
