package cosquare.scene.figure;

import cosquare.scene.formula.Formula;

/** Measures typeset text, which only a painter can do. */
@FunctionalInterface
public interface Ruler {
    /** The box of a formula at font size 1, from the start of its baseline. */
    Rect measure(Formula formula);

    /** The size of type that the painter uses when it is asked for this one, in pixels. */
    default double available(double size) {
        return size;
    }
}
