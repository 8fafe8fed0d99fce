package cosquare.scene.figure;

/** Measures typeset text, which only a painter can do. */
@FunctionalInterface
public interface Ruler {
    /** The box of some TeX at font size 1. Only its width and height count. */
    Rect measure(String tex);

    /** The size of type that the painter uses when it is asked for this one, in pixels. */
    default double available(double size) {
        return size;
    }
}
