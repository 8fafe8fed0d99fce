package cosquare.scene.figure;

import cosquare.scene.formula.Formula;
import cosquare.scene.typeset.Outline;
import cosquare.scene.typeset.Typesetter;

/** Measures formulas as some painter will set them. */
@FunctionalInterface
public interface Ruler {
    /** For the painters that use the typesetter's outlines. */
    Ruler TYPESET = formula -> {
        Outline outline = Typesetter.outline(formula);
        return new Rect(0, -outline.ascent(), outline.width(), outline.height());
    };

    /** The box of a formula at font size 1, from the start of its baseline. */
    Rect measure(Formula formula);

    /** The size of type that the painter uses when it is asked for this one, in pixels. */
    default double available(double size) {
        return size;
    }
}
