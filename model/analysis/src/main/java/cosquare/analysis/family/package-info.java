/** Matrices with letters: their values and ranges, sweeps along one letter, and maps over two. */
@NullMarked
package cosquare.analysis.family;

import org.jspecify.annotations.NullMarked;
