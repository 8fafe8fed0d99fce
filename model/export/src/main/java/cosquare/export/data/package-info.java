/** Answers as documents and data. */
@NullMarked
package cosquare.export.data;

import org.jspecify.annotations.NullMarked;
