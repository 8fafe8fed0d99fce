/** Formulas as the outlines of their glyphs. It loads fonts, but needs no display. */
@NullMarked
package cosquare.scene.typeset;

import org.jspecify.annotations.NullMarked;
