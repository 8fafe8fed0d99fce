package cosquare.scene.figure;

import cosquare.scene.formula.Formula;
import java.util.List;
import java.util.Set;

/**
 * The rectangle that a picture is laid out in, in pixels from its top left corner.
 *
 * @param zoom the size of text, symbols and line widths, with 1 for a normal screen
 * @param selected the positions in the canonical form of the blocks to light up
 */
public record Space(double width, double height, double zoom, Ruler ruler, Set<Integer> selected) {
    /** The unit of length of a drawing that has no plane, in pixels. It is one point in TikZ. */
    private static final double UNIT = 2;

    /** With nothing selected, for a painter of the typesetter's outlines. */
    public Space(double width, double height, double zoom) {
        this(width, height, zoom, Ruler.TYPESET, Set.of());
    }

    public Space resized(double newWidth, double newHeight) {
        return new Space(newWidth, newHeight, zoom, ruler, selected);
    }

    /** Shapes from back to front, less those that cannot be seen. */
    public Drawing drawing(List<Shape> shapes) {
        return new Drawing(
                new Viewport(width, height, new Pixel(0, height), UNIT, 0),
                shapes.stream().filter(shape -> shape.look().opacity() > 0.004).toList());
    }

    /** A picture in a part of this space. */
    public Shape inset(Picture picture, Rect part, double progress) {
        return inset(picture, part, progress, Look.of(Role.PAPER));
    }

    public Shape inset(Picture picture, Rect part, double progress, Look look) {
        return new Shape.Inset(
                new Pixel(part.x(), part.y()), picture.draw(resized(part.width(), part.height()), progress), look);
    }

    public Space zoomed(double factor) {
        return new Space(width, height, factor * zoom, ruler, selected);
    }

    /** A formula at a font size, from a point of its baseline. */
    public Shape.Text text(Formula formula, double x, double baseline, double size, Look look) {
        Rect box = ruler.measure(formula);
        return new Shape.Text(
                new Rect(x, baseline + size * box.y(), size * box.width(), size * box.height()), formula, size, look);
    }

    /** A formula about a centre, made smaller if it is wider than {@code room}. A low one stands on a common baseline. */
    public Shape.Text centred(Formula formula, Pixel centre, double largest, double room, Look look) {
        Rect box = ruler.measure(formula);
        double size = Math.min(largest, room / Math.max(box.width(), 0.1));
        double drop = box.height() > 1.5 ? -box.centre().y() : 0.29;
        return text(formula, centre.x() - size * box.width() / 2, centre.y() + drop * size, size, look);
    }
}
