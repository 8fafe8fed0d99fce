package cosquare.scene.figure;

import cosquare.scene.formula.Formula;
import cosquare.scene.typeset.Outline;
import cosquare.scene.typeset.Typesetter;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One stroke of a painter, in pixels. These are all that a painter has to know. */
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

    /** An upright rectangle, whose corners are rounded to a radius. */
    record Box(Rect box, double radius, Paint paint, double width, Look look) implements Shape {
        public static Box filled(Rect box, Look look) {
            return new Box(box, 0, Paint.FILLED, 0, look);
        }
    }

    /** A square of tiles that are too many to be a shape each. They are counted row by row. */
    record Tiles(Rect box, int side, IntFunction<Look> looks, Look look) implements Shape {
        public Stream<Box> boxes() {
            double size = box.width() / side;
            return IntStream.range(0, side * side)
                    .mapToObj(k -> {
                        int row = k / side;
                        return Box.filled(
                                new Rect(box.x() + size * (k % side), box.y() + size * row, size, size),
                                looks.apply(k).faded(look.opacity()));
                    })
                    .filter(tile -> tile.look.opacity() > 0);
        }
    }

    /** A formula at a font size. Glyphs beyond the width of the box are left out. */
    record Text(Rect box, Formula formula, double size, Look look) implements Shape {
        public Outline outline() {
            Outline whole = Typesetter.outline(formula);
            return whole.width() * size > box.width() + 1 ? whole.upTo(box.width() / size) : whole;
        }
    }

    /** Another drawing, cut off at the edges of its own page. The opacity of the look fades all of it. */
    record Inset(Pixel corner, Drawing drawing, Look look) implements Shape {}
}
