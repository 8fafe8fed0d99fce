/** Answers as LaTeX. A manuscript is composed once, and then written as source or typeset on screen. */
@NullMarked
package cosquare.export.latex;

import org.jspecify.annotations.NullMarked;
