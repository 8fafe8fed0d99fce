package cosquare.scene.figure;

import cosquare.scene.style.Ink;
import cosquare.scene.style.Key;
import cosquare.scene.typeset.Outline;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A figure laid out on a page: shapes from back to front, ready for any painter. */
public record Drawing(Viewport viewport, List<Shape> shapes) {
    /** Round a part that is lit, in ems. */
    public static final double RIM = 0.2;

    private static final double REACH = 8;

    /**
     * Lays out a figure.
     *
     * @param zoom the size of text, symbols and line widths, with 1 for a normal screen
     */
    public static Drawing of(Figure figure, Viewport viewport, double zoom, Ruler ruler) {
        return of(figure, viewport, zoom, ruler, List.of());
    }

    /** The same on a page of which some parts are covered. No label goes there. */
    public static Drawing of(Figure figure, Viewport viewport, double zoom, Ruler ruler, List<Rect> covered) {
        return new Drawing(viewport, new Layout(viewport, zoom, ruler, covered).shapes(figure));
    }

    /** The look of the visible mark with a hint that is nearest to a pixel, if one is in reach. */
    public Optional<Look> at(Pixel pixel) {
        Look nearest = null;
        double least = REACH;
        for (Shape shape : shapes) {
            if (!shape.look().hint().isEmpty() && shape.look().opacity() > 0.2) {
                double distance = distance(shape, pixel);
                if (distance <= least) {
                    least = distance;
                    nearest = shape.look();
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The key of the part of a formula that lies at a pixel, if it has one. */
    public Optional<Key> keyAt(Pixel pixel) {
        return keyed(new Pixel(0, 0))
                .filter(part -> part.box.contains(pixel))
                .map(Spot::key)
                .findFirst();
    }

    /** With the parts that have a key marked. */
    public Drawing lit(Optional<Key> key) {
        Stream<Shape> marks = key.stream()
                .flatMap(wanted -> keyed(new Pixel(0, 0)).filter(part -> part.key.equals(wanted)))
                .map(part -> new Shape.Box(part.box, 3, Shape.Paint.FILLED, 0, Look.of(Ink.FOCUS, 0.35)));
        return new Drawing(viewport, Stream.concat(shapes.stream(), marks).toList());
    }

    private record Spot(Key key, Rect box) {}

    private Stream<Spot> keyed(Pixel corner) {
        return shapes.stream().filter(shape -> shape.look().opacity() > 0.2).flatMap(shape -> {
            if (shape instanceof Shape.Inset inset) {
                return inset.drawing()
                        .keyed(new Pixel(
                                corner.x() + inset.corner().x(),
                                corner.y() + inset.corner().y()));
            }
            return shape instanceof Shape.Text text ? keyed(text, corner) : Stream.empty();
        });
    }

    private static Stream<Spot> keyed(Shape.Text text, Pixel corner) {
        Outline outline = text.outline();
        return outline.parts().stream()
                .flatMap(part -> part.key().stream().map(key -> {
                    var box = part.placed(
                                    corner.x() + text.box().x(),
                                    corner.y() + text.box().y() + outline.ascent() * text.size(),
                                    text.size())
                            .getBounds2D();
                    return new Spot(
                            key,
                            new Rect(box.getX(), box.getY(), box.getWidth(), box.getHeight()).grown(RIM * text.size()));
                }));
    }

    /** Negative inside a symbol, so that a symbol wins over a line that passes through it. */
    private static double distance(Shape shape, Pixel pixel) {
        if (shape instanceof Shape.Circle circle) {
            return pixel.distance(circle.centre()) - circle.radius();
        }
        if (shape instanceof Shape.Polygon polygon) {
            List<Pixel> corners = polygon.corners();
            Pixel centre = corners.get(0).towards(corners.get(corners.size() / 2), 0.5);
            return pixel.distance(centre) - centre.distance(corners.get(0));
        }
        if (shape instanceof Shape.Text text) {
            return text.box().contains(pixel) ? 0 : Double.POSITIVE_INFINITY;
        }
        List<Pixel> points = shape instanceof Shape.Polyline line ? line.points() : List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < points.size(); i++) {
            least = Math.min(least, pixel.distance(points.get(i - 1), points.get(i)));
        }
        return least;
    }
}
