package cosquare.scene.figure;

import java.util.List;

/** One stroke of a painter, in pixels. These five are all that a painter of the plane has to know. */
public sealed interface Shape {
    Look look();

    /** How a closed shape is painted. */
    enum Paint {
        FILLED,
        /** The outline alone. */
        OUTLINED,
        /** The outline, around the colour of the paper. */
        HOLLOW
    }

    /** An open line, in the dash pattern of its role. */
    record Polyline(List<Pixel> points, double width, Look look) implements Shape {}

    record Polygon(List<Pixel> corners, Paint paint, double width, Look look) implements Shape {}

    /** What some loops enclose, filled. A hole runs the other way round. */
    record Region(List<List<Pixel>> loops, Look look) implements Shape {}

    record Circle(Pixel centre, double radius, Paint paint, double width, Look look) implements Shape {}

    /** TeX at a font size, filling its box. */
    record Text(Rect box, String tex, double size, Look look) implements Shape {}
}
