/** One self-contained HTML file for a matrix or a lesson. */
@NullMarked
package cosquare.export.web;

import org.jspecify.annotations.NullMarked;
