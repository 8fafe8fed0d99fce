package cosquare.scene.figure;

import cosquare.scene.formula.Formula;
import java.util.List;

/** One thing on the plane, in the plane's own coordinates. */
public sealed interface Mark {
    Look look();

    /** The shapes of dots. */
    enum Symbol {
        DISC,
        DIAMOND,
        HOLLOW_DIAMOND,
        SQUARE,
        CROSS
    }

    /**
     * A symbol at a point. Out of view, it leaves an arrow at the edge.
     *
     * @param multiplicity shown by rings around the symbol
     * @param size 1 for the normal size
     */
    record Dot(Point at, Symbol symbol, int multiplicity, double size, Look look) implements Mark {}

    /** A soft disc that draws the eye to a point. Labels take no notice of it. */
    record Glow(Point at, double size, Look look) implements Mark {}

    /** A straight line on the page between two points, of which a fraction is drawn so far. Labels avoid it. */
    record Link(Point from, Point to, double weight, double drawn, Look look) implements Mark {}

    /** Straight segments through some points, with a width of {@code weight} times the role's. */
    record Line(List<Point> points, double weight, Look look) implements Mark {}

    /** The region inside some points. */
    record Area(List<Point> points, Look look) implements Mark {}

    /** All that lies anticlockwise from an angle, out to the edge of the page. With no sweep it is a band along a ray. */
    record Sector(double from, double sweep, Look look) implements Mark {}

    /** An arrow from the origin to a little beyond the unit circle, of which a fraction is drawn so far. */
    record Ray(double angle, double weight, double drawn, Look look) implements Mark {
        /** The length on the page, in radii of the unit circle. */
        public static final double LENGTH = 1.27;
    }

    /** An arc about the origin, anticlockwise if {@code to} is the larger. Its radius is as for a {@link Ray}. */
    record Arc(double radius, double from, double to, double weight, Look look) implements Mark {}

    /**
     * Text near a point. Earlier labels get the better places, and one that finds no room is left out. A label of
     * opacity 0 keeps its place, so that the others stand still while it fades in.
     *
     * @param reach 1 to label the point itself; otherwise the point's distance from the origin on the page is scaled
     * @param direction the preferred side, as an angle
     * @param note a smaller second line, or empty
     */
    record Label(Point at, double reach, double direction, Formula formula, Formula note, Look look) implements Mark {
        public Label(Point at, double reach, double direction, Formula formula, Look look) {
            this(at, reach, direction, formula, Formula.empty(), look);
        }
    }
}
