/** The depths at which a trace is told. */
@NullMarked
package cosquare.teach.tell;

import org.jspecify.annotations.NullMarked;
