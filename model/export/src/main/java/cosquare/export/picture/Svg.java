package cosquare.export.picture;

import cosquare.algebra.number.Decimals;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Pen;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Shape;
import cosquare.scene.style.Ink;
import cosquare.scene.typeset.Outline;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Paints a drawing as SVG. Labels are outlines, so the file looks the same with any fonts; each role is a class. */
public final class Svg extends Pen {
    private final StringBuilder svg = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    private Svg() {}

    public static String of(Drawing drawing, String description) {
        Svg pen = new Svg();
        pen.svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\"%s role=\"img\">\n"
                .formatted(size(drawing.viewport().page())));
        pen.svg.append("  <desc>%s</desc>\n".formatted(spoken(description)));
        pen.svg.append("  <rect width=\"100%%\" height=\"100%%\" fill=\"#%06x\"/>\n".formatted(Ink.PAPER.rgb()));
        pen.paint(drawing);
        return pen.svg + "</svg>\n";
    }

    @Override
    protected void fill(java.awt.Shape path, Look look) {
        path(path, look, "fill", "");
    }

    @Override
    protected void stroke(java.awt.Shape path, double width, Role.Dash dash, Look look) {
        String dashes = Arrays.stream(dash.pattern(width)).mapToObj(Svg::number).collect(Collectors.joining(" "));
        path(
                path,
                look,
                "stroke",
                attribute("fill", "none")
                        + attribute("stroke-width", number(width))
                        + (dashes.isEmpty() ? "" : attribute("stroke-dasharray", dashes)));
    }

    @Override
    protected void within(Rect box, Role role, Runnable painting) {
        group(
                "svg",
                (role == Role.PAPER ? "" : styleClass(role))
                        + attribute("x", number(box.x()))
                        + attribute("y", number(box.y()))
                        + size(box),
                painting);
    }

    @Override
    protected void text(Shape.Text text) {
        group("g", attribute("aria-label", spoken(text.formula().plain())), () -> super.text(text));
    }

    private void group(String element, String attributes, Runnable content) {
        svg.append("  <").append(element).append(attributes).append(">\n");
        content.run();
        svg.append("  </").append(element).append(">\n");
    }

    private void path(java.awt.Shape path, Look look, String paint, String more) {
        svg.append("  <path")
                .append(styleClass(look.role()))
                .append(attribute(paint, "#%06x".formatted(look.role().ink().rgb())))
                .append(more)
                .append(look.opacity() < 0.99 ? attribute("opacity", number(look.opacity())) : "")
                .append(attribute("d", Outline.svg(path, Svg::number).strip()))
                .append("/>\n");
    }

    private static String styleClass(Role role) {
        return attribute("class", TikzStyles.name(role).replace(' ', '-'));
    }

    private static String size(Rect page) {
        return " width=\"%s\" height=\"%s\" viewBox=\"0 0 %1$s %2$s\""
                .formatted(number(page.width()), number(page.height()));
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

    private static String number(double value) {
        return Decimals.fixed(value, 2);
    }
}
