package cosquare.export.picture;

import cosquare.algebra.number.Decimals;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Shape;
import cosquare.scene.formula.PlainText;
import cosquare.scene.typeset.Outline;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Paints a drawing as SVG. Labels are outlines, so the file looks the same with any fonts; each role is a class. */
public final class Svg {

    private Svg() {}

    public static String of(Drawing drawing, String description) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"" + page(drawing)
                + " role=\"img\">\n  <desc>" + spoken(description)
                + "</desc>\n  <rect width=\"100%\" height=\"100%\" fill=\"" + colour(Ink.PAPER) + "\"/>\n"
                + elements(drawing.shapes().stream()) + "</svg>\n";
    }

    private static String page(Drawing drawing) {
        return String.format(
                " width=\"%s\" height=\"%s\" viewBox=\"0 0 %1$s %2$s\"",
                number(drawing.viewport().width()), number(drawing.viewport().height()));
    }

    private static String elements(Stream<? extends Shape> shapes) {
        return shapes.map(shape -> {
                    if (shape instanceof Shape.Tiles tiles) {
                        return elements(tiles.boxes());
                    }
                    if (shape instanceof Shape.Inset inset) {
                        return "  <svg"
                                + corner(inset.corner().x(), inset.corner().y()) + page(inset.drawing()) + ">\n"
                                + elements(inset.drawing().shapes().stream()) + "  </svg>\n";
                    }
                    Look look = shape.look();
                    return "  <" + element(shape)
                            + attribute("class", TikzStyles.name(look.role()).replace(' ', '-'))
                            + (look.opacity() < 0.99 ? attribute("opacity", number(look.opacity())) : "") + "/>\n";
                })
                .collect(Collectors.joining());
    }

    private static String corner(double x, double y) {
        return attribute("x", number(x)) + attribute("y", number(y));
    }

    private static String element(Shape shape) {
        Role role = shape.look().role();
        if (shape instanceof Shape.Polyline line) {
            String dashes = Arrays.stream(role.dash().pattern(line.width()))
                    .mapToObj(Svg::number)
                    .collect(Collectors.joining(" "));
            return "polyline" + points(line.points()) + paint(Shape.Paint.OUTLINED, line.width(), role)
                    + (role.dash() == Role.Dash.SOLID ? "" : attribute("stroke-dasharray", dashes));
        } else if (shape instanceof Shape.Polygon polygon) {
            return "polygon" + points(polygon.corners()) + paint(polygon.paint(), polygon.width(), role);
        } else if (shape instanceof Shape.Region region) {
            return "path"
                    + attribute(
                            "d",
                            region.loops().stream()
                                    .map(loop -> "M" + coordinates(loop) + "Z")
                                    .collect(Collectors.joining()))
                    + paint(Shape.Paint.FILLED, 0, role);
        } else if (shape instanceof Shape.Box box) {
            Rect at = box.box();
            return "rect" + corner(at.x(), at.y()) + attribute("width", number(at.width()))
                    + attribute("height", number(at.height())) + attribute("rx", number(box.radius()))
                    + paint(box.paint(), box.width(), role);
        } else if (shape instanceof Shape.Circle circle) {
            return "circle" + attribute("cx", number(circle.centre().x()))
                    + attribute("cy", number(circle.centre().y())) + attribute("r", number(circle.radius()))
                    + paint(circle.paint(), circle.width(), role);
        }
        Shape.Text text = (Shape.Text) shape;
        Outline glyphs = text.outline();
        String place =
                "translate(" + number(text.box().x()) + " " + number(text.box().y() + glyphs.ascent() * text.size())
                        + ") scale(" + Decimals.fixed(text.size() / Outline.SVG_SIZE, 5) + ")";
        return "path" + attribute("aria-label", spoken(PlainText.of(text.tex()))) + attribute("transform", place)
                + attribute("d", glyphs.svg().strip()) + paint(Shape.Paint.FILLED, 0, role);
    }

    private static String paint(Shape.Paint paint, double width, Role role) {
        if (paint == Shape.Paint.FILLED) {
            return attribute("fill", colour(role.ink()));
        }
        return attribute("fill", paint == Shape.Paint.HOLLOW ? colour(Ink.PAPER) : "none")
                + attribute("stroke", colour(role.ink()))
                + attribute("stroke-width", number(width));
    }

    private static String points(List<Pixel> points) {
        return attribute("points", coordinates(points));
    }

    private static String coordinates(List<Pixel> points) {
        return points.stream().map(p -> number(p.x()) + "," + number(p.y())).collect(Collectors.joining(" "));
    }

    /** Text for a screen reader, escaped for XML. */
    private static String spoken(String text) {
        return text.replace("^", " to the power ")
                .replace("_", " sub ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("\"", "&quot;");
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + value + "\"";
    }

    private static String colour(Ink ink) {
        return String.format("#%06x", ink.rgb());
    }

    private static String number(double value) {
        return Decimals.fixed(value, 2);
    }
}
