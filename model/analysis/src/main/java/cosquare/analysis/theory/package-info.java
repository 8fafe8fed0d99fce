/** What follows from a canonical form: comparisons, canonical pairs and special classes. */
@NullMarked
package cosquare.analysis.theory;

import org.jspecify.annotations.NullMarked;
