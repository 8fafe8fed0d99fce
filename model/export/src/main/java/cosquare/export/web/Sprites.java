package cosquare.export.web;

import cosquare.algebra.number.Decimals;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Pen;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Shape;
import cosquare.scene.formula.Formula;
import cosquare.scene.typeset.Outline;
import cosquare.scene.typeset.Typesetter;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Paints the many frames of one page as SVG. Each glyph, formula and shape is defined once, and a frame is a list of their ids.
 * Colours are the page's variables, so a frame follows the reader's scheme.
 */
final class Sprites extends Pen {
    /** The units of a glyph in one em. */
    private static final int EM = 500;

    /** By the element without its id. */
    private final Map<String, String> ids = new LinkedHashMap<>();

    private final Map<Formula, List<String>> formulas = new HashMap<>();
    private final List<String> frame = new ArrayList<>();

    /** Where the picture in hand lies in its frame. */
    private Rect box = new Rect(0, 0, 0, 0);

    /** The ids of a drawing's shapes, from back to front. */
    List<String> of(Drawing drawing) {
        frame.clear();
        box = drawing.viewport().page();
        paint(drawing);
        return List.copyOf(frame);
    }

    /** All that the frames so far refer to. */
    String definitions() {
        return ids.entrySet().stream()
                .map(element -> element.getKey().replaceFirst("[ >]", " id=\"" + element.getValue() + "\"$0"))
                .collect(Collectors.joining(
                        "\n", "<svg class=\"sprites\" aria-hidden=\"true\"><defs>\n", "\n</defs></svg>\n"));
    }

    static String used(List<String> frame) {
        return frame.stream().map(id -> "<use href=\"#" + id + "\"/>").collect(Collectors.joining());
    }

    private String define(String element) {
        return ids.computeIfAbsent(element, any -> "_" + Integer.toString(ids.size(), Character.MAX_RADIX));
    }

    @Override
    protected void fill(java.awt.Shape path, Look look) {
        path(path, "class=\"f-" + ink(look) + "\"" + opacity(look));
    }

    @Override
    protected void stroke(java.awt.Shape path, double width, Role.Dash dash, Look look) {
        String dashes =
                Arrays.stream(dash.pattern(width)).mapToObj(Sprites::number).collect(Collectors.joining(" "));
        path(
                path,
                "class=\"s-" + ink(look) + "\" stroke-width=\"" + number(width) + "\"" + opacity(look)
                        + (dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\""));
    }

    private void path(java.awt.Shape path, String attributes) {
        java.awt.Shape placed =
                AffineTransform.getTranslateInstance(box.x(), box.y()).createTransformedShape(path);
        Rectangle2D bounds = placed.getBounds2D();
        String element = "<path " + attributes + " d=\""
                + Outline.svg(placed, Sprites::number).strip() + "\"/>";
        frame.add(define(
                box.grown(2).contains(new Rect(bounds.getX(), bounds.getY(), bounds.getWidth(), bounds.getHeight()))
                        ? element
                        : "<svg x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" viewBox=\"%1$s %2$s %3$s %4$s\">%5$s</svg>"
                                .formatted(
                                        number(box.x()),
                                        number(box.y()),
                                        number(box.width()),
                                        number(box.height()),
                                        element)));
    }

    @Override
    protected void within(Rect inner, Role role, Runnable painting) {
        Rect outer = box;
        box = new Rect(outer.x() + inner.x(), outer.y() + inner.y(), inner.width(), inner.height());
        painting.run();
        box = outer;
    }

    @Override
    protected void text(Shape.Text text) {
        Outline outline = Typesetter.outline(text.formula());
        List<String> parts = formulas.computeIfAbsent(
                text.formula(),
                any -> outline.parts().stream().map(this::glyphs).toList());
        String place = "matrix(%1$s 0 0 %1$s %2$s %3$s)"
                .formatted(
                        Decimals.fixed(text.size() / EM, 4),
                        number(box.x() + text.box().x()),
                        number(box.y() + text.box().y() + outline.ascent() * text.size()));
        for (int k = 0; k < parts.size(); k++) {
            Look look = outline.parts()
                    .get(k)
                    .ink()
                    .map(Role::of)
                    .map(text.look()::as)
                    .orElse(text.look());
            frame.add(define("<use href=\"#" + parts.get(k) + "\" class=\"f-" + ink(look) + "\"" + opacity(look)
                    + " transform=\"" + place + "\"/>"));
        }
    }

    /** A contour that lies within another is a hole in the same glyph. */
    private String glyphs(Outline.Part part) {
        List<Path2D> glyphs = new ArrayList<>();
        for (Path2D contour : contours(part.placed(0, 0, EM))) {
            Optional<Path2D> same = glyphs.stream()
                    .skip(Math.max(0, glyphs.size() - 3))
                    .filter(glyph -> glyph.getBounds2D().contains(contour.getBounds2D())
                            || contour.getBounds2D().contains(glyph.getBounds2D()))
                    .findFirst();
            same.ifPresentOrElse(glyph -> glyph.append(contour, false), () -> glyphs.add(contour));
        }
        StringBuilder group = new StringBuilder("<g>");
        for (Path2D glyph : glyphs) {
            Rectangle2D bounds = glyph.getBounds2D();
            glyph.transform(AffineTransform.getTranslateInstance(-bounds.getX(), -bounds.getY()));
            // The offset keeps a coordinate that falls on a half from rounding two ways.
            String id = define("<path d=\""
                    + Outline.svg(glyph, length -> Long.toString(Math.round(length + 0.013)))
                            .strip() + "\"/>");
            group.append("<use href=\"#%s\" x=\"%d\" y=\"%d\"/>"
                    .formatted(id, Math.round(bounds.getX()), Math.round(bounds.getY())));
        }
        return define(group + "</g>");
    }

    private static List<Path2D> contours(Path2D path) {
        List<Path2D> contours = new ArrayList<>();
        double[] points = new double[6];
        for (PathIterator it = path.getPathIterator(null); !it.isDone(); it.next()) {
            int kind = it.currentSegment(points);
            if (kind == PathIterator.SEG_MOVETO) {
                contours.add(new Path2D.Double());
            }
            Outline.append(contours.get(contours.size() - 1), kind, points);
        }
        return contours;
    }

    private static String ink(Look look) {
        return look.role().ink().name().toLowerCase(Locale.ROOT);
    }

    private static String opacity(Look look) {
        return look.opacity() < 0.99 ? " opacity=\"" + Decimals.fixed(look.opacity(), 2) + "\"" : "";
    }

    private static String number(double value) {
        return Decimals.fixed(value, 1);
    }
}
