package cosquare.export.picture;

import cosquare.algebra.number.Decimals;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Figure;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Picture;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Shape;
import cosquare.scene.figure.Space;
import cosquare.scene.figure.Viewport;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.LatexPrinter;
import cosquare.scene.style.Ink;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Paints a drawing in TikZ, in the plane's own coordinates and in named styles. It loads no library. */
public final class Tikz {
    /** Points on paper for each pixel of a drawing. */
    static final double POINTS = 0.5;

    /** In pixels, the largest picture that stays in the text block of the article class. */
    private static final double WIDEST = 650;

    private static final double TALLEST = 900;

    /** TeX's lengths stop near 16,000 pt. A picture that is zoomed or panned beyond this is drawn in points. */
    private static final double FAR = 6000;

    private static final double CLOSE = 0.05;

    private final Drawing drawing;
    private final Pixel origin;
    private final double unit;
    private final StringBuilder source = new StringBuilder();

    /** In a part of a picture the type is scaled to the size that it was laid out at, since words may fill it. */
    private final boolean inset;

    private Tikz(Drawing drawing, boolean inset) {
        this.drawing = drawing;
        this.inset = inset;
        Viewport view = drawing.viewport();
        boolean plain = view.scale() < FAR
                && view.scale() > 1
                && view.origin().distance(view.page().centre()) < FAR;
        origin = plain ? view.origin() : view.page().centre();
        unit = plain ? view.scale() : 1 / POINTS;
    }

    /** Lays the end of a picture out for TikZ, made smaller if the page needs it. */
    public static Drawing drawing(Picture picture, double width, double height, double zoom) {
        double factor = Math.min(1, Math.min(WIDEST / width, TALLEST / height));
        return picture.draw(new Space(factor * width, factor * height, zoom, new TexRuler(), Set.of()), 1);
    }

    /** The same for a part of the plane. */
    public static Drawing drawing(Figure figure, Viewport view, double zoom) {
        return drawing(figure.seenIn(view), view.width(), view.height(), zoom);
    }

    /** A picture that carries its own styles, to paste into a document. */
    public static String standalone(Drawing drawing) {
        Set<Role> roles = roles(List.of(drawing));
        Tikz tikz = new Tikz(drawing, false);
        return TikzStyles.colours(roles.stream().map(Role::ink)).replace("\n", "%\n") + "\\begin{tikzpicture}[\n  "
                + tikz.units() + ",\n" + TikzStyles.definitions(roles) + "]\n" + tikz.body() + "\\end{tikzpicture}\n";
    }

    /** The styles of some pictures, for a preamble, with their colours and those of some text. */
    public static String styles(List<Drawing> drawings, Set<Ink> text) {
        Set<Role> roles = roles(drawings);
        return TikzStyles.colours(Stream.concat(roles.stream().map(Role::ink), text.stream()))
                + (roles.isEmpty() ? "" : "\\tikzset{\n" + TikzStyles.definitions(roles) + "}\n");
    }

    /** The name under which {@link #styles} defines a colour. */
    public static String colour(Ink ink) {
        return TikzStyles.colour(ink);
    }

    /** In points on paper. */
    public static double height(Drawing drawing) {
        return drawing.viewport().height() * POINTS;
    }

    /** A picture that relies on {@link #styles}. */
    public static String picture(Drawing drawing) {
        Tikz tikz = new Tikz(drawing, false);
        return "\\begin{tikzpicture}[" + tikz.units() + "]\n" + tikz.body() + "\\end{tikzpicture}\n";
    }

    private static Set<Role> roles(List<Drawing> drawings) {
        Set<Role> roles = EnumSet.noneOf(Role.class);
        for (Drawing drawing : drawings) {
            for (Shape shape : plain(drawing)) {
                roles.addAll(
                        shape instanceof Shape.Inset inset
                                ? roles(List.of(inset.drawing()))
                                : Set.of(shape.look().role()));
            }
        }
        return roles;
    }

    private static List<Shape> plain(Drawing drawing) {
        return drawing.shapes().stream()
                .<Shape>flatMap(shape -> shape instanceof Shape.Tiles tiles ? tiles.boxes() : Stream.of(shape))
                .toList();
    }

    private static String latex(Formula formula) {
        return LatexPrinter.print(
                formula,
                (part, latex) -> part instanceof Formula.Inked inked
                        ? "\\textcolor[HTML]{%06X}{%s}".formatted(inked.ink().rgb(), latex)
                        : latex);
    }

    private String units() {
        return "x=" + points(unit) + ", y=" + points(unit);
    }

    private String body() {
        Rect page = drawing.viewport().page();
        if (drawing.viewport().logSlope() > 0) {
            source.append("  % The radius is logarithmic: a modulus r is drawn at 1 + ")
                    .append(Decimals.fixed(drawing.viewport().logSlope(), 5))
                    .append(" ln r.\n");
        }
        put("\\clip " + at(new Pixel(0, page.bottom())) + " rectangle " + at(new Pixel(page.right(), 0)));
        List<Shape> shapes = plain(drawing);
        for (int k = 0; k < shapes.size(); k++) {
            Shape shape = shapes.get(k);
            if (shape instanceof Shape.Polyline line) {
                Optional<Pixel> tip = k + 1 < shapes.size() ? tip(line, shapes.get(k + 1)) : Optional.empty();
                line(line, tip);
                k += tip.isPresent() ? 1 : 0;
            } else if (shape instanceof Shape.Circle circle) {
                circle(circle);
            } else if (shape instanceof Shape.Polygon polygon) {
                polygon(polygon);
            } else if (shape instanceof Shape.Box box) {
                Rect at = box.box();
                put("\\path[" + style(box.look(), box.paint(), box.width())
                        + (box.radius() > 0 ? ", rounded corners=" + points(box.radius()) : "") + "] "
                        + at(new Pixel(at.x(), at.y())) + " rectangle " + at(new Pixel(at.right(), at.bottom())));
            } else if (shape instanceof Shape.Inset part) {
                Tikz inner = new Tikz(part.drawing(), true);
                String shift = at(new Pixel(
                        part.corner().x() + inner.origin.x(), part.corner().y() + inner.origin.y()));
                source.append(("\\begin{scope}[shift={" + shift + "}, " + inner.units() + "]\n" + inner.body()
                                + "\\end{scope}")
                        .indent(2));
            } else if (shape instanceof Shape.Region region) {
                put("\\fill[" + style(region.look(), 0) + "] "
                        + region.loops().stream()
                                .map(loop -> path(loop) + " -- cycle")
                                .collect(Collectors.joining("\n    ")));
            } else if (shape instanceof Shape.Text text) {
                put("\\node[" + style(text.look(), 0) + ", caption="
                        + (inset
                                ? "\\normalsize, scale=" + Decimals.fixed(text.size() * POINTS / 10, 2)
                                : TexRuler.font(text.size()))
                        + (isStruck(text.box()) ? ", backed" : "") + "] at "
                        + at(text.box().centre()) + " {$" + latex(text.formula()) + "$}");
            }
        }
        return source.toString();
    }

    /** Whether a line runs through a label, for want of a free place. */
    private boolean isStruck(Rect label) {
        Rect ink = label.grown(-1.5);
        return drawing.shapes().stream()
                .anyMatch(shape -> shape instanceof Shape.Polyline line
                        ? IntStream.range(1, line.points().size())
                                .anyMatch(k -> !ink.clip(
                                                line.points().get(k - 1),
                                                line.points().get(k))
                                        .isEmpty())
                        : shape.look().role() == Role.CIRCLE
                                && drawing.viewport().circleCrosses(ink));
    }

    /** The tip of the arrowhead that follows a straight line, so that the two can be one arrow. */
    private static Optional<Pixel> tip(Shape.Polyline line, Shape next) {
        if (line.points().size() == 2
                && next instanceof Shape.Polygon head
                && head.width() == 0
                && head.look().equals(line.look())) {
            Pixel tip = head.corners().get(0);
            boolean ahead = line.points().get(1).distance(line.points().get(0), tip) < CLOSE;
            return ahead ? Optional.of(tip) : Optional.empty();
        }
        return Optional.empty();
    }

    private void line(Shape.Polyline line, Optional<Pixel> tip) {
        List<Pixel> points = line.points();
        Pixel first = points.get(0);
        double radius = origin.distance(first);
        String path;
        if (tip.isPresent()) {
            path = at(first) + " -- " + polar(origin.angleTo(tip.get()), origin.distance(tip.get()));
        } else if (points.size() > 3 && points.stream().allMatch(p -> Math.abs(origin.distance(p) - radius) < CLOSE)) {
            double from = origin.angleTo(first);
            double turn = Math.IEEEremainder(origin.angleTo(points.get(1)) - from, 2 * Math.PI) * (points.size() - 1);
            path = polar(from, radius) + " arc[start angle=" + degrees(from) + ", delta angle="
                    + Decimals.fixed(Math.toDegrees(turn), 2) + ", radius=" + length(radius) + "]";
        } else {
            path = path(points);
        }
        put("\\draw[" + style(line.look(), line.width()) + (tip.isPresent() ? ", arrow] " : "] ") + path);
    }

    private void circle(Shape.Circle circle) {
        Rect page = drawing.viewport().page();
        double reach = Math.hypot(page.width(), page.height()) / 2;
        double distance = circle.centre().distance(page.centre());
        String style = style(circle.look(), circle.paint(), circle.width());
        if (distance > circle.radius() + reach) {
            return;
        }
        if (circle.radius() >= FAR) {
            put("\\path[" + style + "] " + path(sector(circle, distance, reach)) + " -- cycle");
        } else if (circle.centre().equals(drawing.viewport().origin())) {
            put("\\path[" + style + "] " + at(circle.centre()) + " circle[radius=" + length(circle.radius()) + "]");
        } else {
            put("\\node[" + style + ", dot=" + points(2 * circle.radius()) + "] at " + at(circle.centre()) + " {}");
        }
    }

    /** The part of a huge circle that is near the page, closed outside the page. */
    private List<Pixel> sector(Shape.Circle circle, double distance, double reach) {
        double towards = circle.centre().angleTo(drawing.viewport().page().centre());
        double outer = Math.min(circle.radius(), distance + 2 * reach);
        double half = Math.min(Math.PI, 2 * reach / Math.max(distance, 1));
        List<Pixel> corners = new ArrayList<>();
        for (int k = -12; k <= 12; k++) {
            corners.add(circle.centre().moved(outer, towards + half * k / 12));
        }
        corners.add(circle.centre().moved(distance - 2 * reach, towards + half));
        corners.add(circle.centre().moved(distance - 2 * reach, towards - half));
        return corners;
    }

    private void polygon(Shape.Polygon polygon) {
        List<Pixel> corners = polygon.corners();
        String style = style(polygon.look(), polygon.paint(), polygon.width());
        Pixel centre = corners.get(0).towards(corners.get(corners.size() / 2), 0.5);
        double side = corners.get(0).distance(corners.get(1));
        boolean square = corners.size() == 4
                && corners.stream().allMatch(corner -> Math.abs(Math.sqrt(2) * centre.distance(corner) - side) < CLOSE);
        if (square) {
            String symbol = Math.abs(corners.get(0).y() - centre.y()) < CLOSE ? "lozenge" : "box";
            put("\\node[" + style + ", " + symbol + "=" + points(side) + "] at " + at(centre) + " {}");
        } else {
            List<Pixel> near = cut(corners, drawing.viewport().page().grown(20));
            if (!near.isEmpty()) {
                put("\\path[" + style + "] " + path(near) + " -- cycle");
            }
        }
    }

    /** The part of a polygon inside a box (Sutherland and Hodgman's method). */
    private static List<Pixel> cut(List<Pixel> polygon, Rect box) {
        List<ToDoubleFunction<Pixel>> depths = List.of(
                p -> p.x() - box.x(), p -> box.right() - p.x(), p -> p.y() - box.y(), p -> box.bottom() - p.y());
        List<Pixel> corners = polygon;
        for (ToDoubleFunction<Pixel> depth : depths) {
            List<Pixel> kept = new ArrayList<>();
            for (int k = 0; k < corners.size(); k++) {
                Pixel from = corners.get(k);
                Pixel to = corners.get((k + 1) % corners.size());
                double here = depth.applyAsDouble(from);
                double there = depth.applyAsDouble(to);
                if (here >= 0) {
                    kept.add(from);
                }
                if ((here >= 0) != (there >= 0)) {
                    kept.add(from.towards(to, here / (here - there)));
                }
            }
            corners = kept;
        }
        return corners;
    }

    private static String style(Look look, Shape.Paint paint, double width) {
        return switch (paint) {
            case FILLED -> style(look, 0) + ", fill";
            case OUTLINED -> style(look, width) + ", draw";
            case HOLLOW -> style(look, width) + ", hollow";
        };
    }

    private static String style(Look look, double width) {
        double weight =
                width > 0 && look.role().width() > 0 ? width / look.role().width() : 1;
        return TikzStyles.name(look.role())
                + (Math.abs(weight - 1) > 0.16 ? ", weight=" + Decimals.fixed(weight, 1) : "")
                + (look.opacity() < 0.99 ? ", opacity=" + Decimals.fixed(look.opacity(), 2) : "");
    }

    private String path(List<Pixel> points) {
        return IntStream.range(0, points.size())
                .mapToObj(k -> (k == 0 ? "" : k % 5 == 0 ? "\n    -- " : " -- ") + at(points.get(k)))
                .collect(Collectors.joining());
    }

    private String at(Pixel pixel) {
        return "(" + length(pixel.x() - origin.x()) + ", " + length(origin.y() - pixel.y()) + ")";
    }

    private String polar(double angle, double radius) {
        return "(" + degrees(angle) + ":" + length(radius) + ")";
    }

    private static String degrees(double angle) {
        return Decimals.fixed((Math.toDegrees(angle) + 360.001) % 360, 2);
    }

    private String length(double pixels) {
        return Decimals.fixed(pixels / unit, unit > 400 ? 4 : 3);
    }

    private static String points(double pixels) {
        return Decimals.fixed(pixels * POINTS, 2) + "pt";
    }

    private void put(String command) {
        source.append("  ").append(command).append(";\n");
    }
}
