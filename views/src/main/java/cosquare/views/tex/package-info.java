/** Typeset mathematics: LaTeX as glyph outlines, in nodes, in prose and on a canvas. */
@NullMarked
package cosquare.views.tex;

import org.jspecify.annotations.NullMarked;
