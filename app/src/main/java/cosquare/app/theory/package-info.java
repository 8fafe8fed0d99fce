/** The controllers of comparisons, canonical pairs, special classes and the choice of route. */
@NullMarked
package cosquare.app.theory;

import org.jspecify.annotations.NullMarked;
