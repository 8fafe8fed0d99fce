package cosquare.export.picture;

import cosquare.algebra.number.Decimals;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Shape;
import cosquare.scene.formula.PlainText;
import cosquare.scene.style.Ink;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Paints a drawing as SVG. Labels are outlines, so the file looks the same with any fonts; each role is a class. */
public final class Svg {
    /** The font size at which {@link Glyphs} are given. */
    private static final double GLYPH_SIZE = 1000;

    /** A typeset label: path data at font size 1000 with the baseline on y = 0, and its ascent at font size 1. */
    public record Glyphs(String path, double ascent) {}

    private Svg() {}

    public static String of(Drawing drawing, String description, Function<String, Glyphs> typesetter) {
        String width = number(drawing.viewport().width());
        String height = number(drawing.viewport().height());
        StringBuilder svg = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        svg.append(String.format(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" viewBox=\"0 0 %1$s %2$s\" role=\"img\">\n",
                width, height));
        svg.append("  <desc>").append(spoken(description)).append("</desc>\n");
        svg.append("  <rect width=\"100%\" height=\"100%\" fill=\"" + colour(Ink.PAPER) + "\"/>\n");
        for (Shape shape : drawing.shapes()) {
            Look look = shape.look();
            svg.append("  <")
                    .append(element(shape, typesetter))
                    .append(attribute("class", TikzStyles.name(look.role()).replace(' ', '-')))
                    .append(look.opacity() < 0.99 ? attribute("opacity", number(look.opacity())) : "")
                    .append("/>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    private static String element(Shape shape, Function<String, Glyphs> typesetter) {
        Role role = shape.look().role();
        if (shape instanceof Shape.Polyline line) {
            boolean dashed = role.dash() == Role.Dash.DASHED;
            String dashes =
                    number((dashed ? 3.5 : 1.5) * line.width()) + " " + number((dashed ? 2.2 : 2.5) * line.width());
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
        } else if (shape instanceof Shape.Circle circle) {
            return "circle" + attribute("cx", number(circle.centre().x()))
                    + attribute("cy", number(circle.centre().y())) + attribute("r", number(circle.radius()))
                    + paint(circle.paint(), circle.width(), role);
        }
        Shape.Text text = (Shape.Text) shape;
        Glyphs glyphs = typesetter.apply(text.tex());
        String place =
                "translate(" + number(text.box().x()) + " " + number(text.box().y() + glyphs.ascent() * text.size())
                        + ") scale(" + Decimals.fixed(text.size() / GLYPH_SIZE, 5) + ")";
        return "path" + attribute("aria-label", spoken(PlainText.of(text.tex()))) + attribute("transform", place)
                + attribute("d", glyphs.path().strip()) + paint(Shape.Paint.FILLED, 0, role);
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
