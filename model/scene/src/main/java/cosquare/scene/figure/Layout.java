package cosquare.scene.figure;

import cosquare.scene.figure.Shape.Paint;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the marks of one figure into shapes on one page. */
final class Layout {
    private static final int MAX_RINGS = 3;
    private static final Set<Role> GUIDES = Set.of(Role.AXIS, Role.UNIT_GUIDE, Role.PAIR_GUIDE);

    private final Viewport view;
    private final double zoom;
    private final LabelPlacer labels;
    private final List<Shape> shapes = new ArrayList<>();

    /** Lines are cut to this, so that no painter dashes its way along a line of a million pixels. */
    private final Rect bleed;

    Layout(Viewport view, double zoom, Ruler ruler, List<Rect> covered) {
        this.view = view;
        this.zoom = zoom;
        this.labels = new LabelPlacer(view, zoom, ruler, covered);
        this.bleed = view.page().grown(20);
    }

    List<Shape> shapes(Figure figure) {
        List<Mark.Label> texts = new ArrayList<>();
        List<Mark.Label> numbers = backdrop();
        for (Mark mark : figure.marks()) {
            if (mark instanceof Mark.Dot dot) {
                dot(dot);
            } else if (mark instanceof Mark.Glow glow) {
                shapes.add(new Shape.Circle(
                        view.project(glow.at()), 10 * zoom * glow.size(), Paint.FILLED, 0, glow.look()));
            } else if (mark instanceof Mark.Ray ray) {
                ray(ray);
            } else if (mark instanceof Mark.Link link) {
                link(link);
            } else if (mark instanceof Mark.Arc arc) {
                arc(arc);
            } else if (mark instanceof Mark.Sector sector) {
                sector(sector);
            } else if (mark instanceof Mark.Area area) {
                shapes.add(new Shape.Polygon(
                        area.points().stream().map(view::project).toList(), Paint.FILLED, 0, area.look()));
            } else if (mark instanceof Mark.Line line) {
                line(line.points().stream().map(view::project).toList(), line.weight(), line.look());
            } else {
                texts.add((Mark.Label) mark);
            }
        }
        texts.addAll(numbers);
        List<Shape> placed = labels.place(texts);
        List<Rect> boxes = placed.stream()
                .filter(text -> text.look().opacity() > 0.3)
                .map(text -> ((Shape.Text) text).box().grown(2 * zoom))
                .toList();
        List<Shape> clear =
                shapes.stream().flatMap(shape -> clearOf(shape, boxes)).toList();
        shapes.clear();
        shapes.addAll(clear);
        shapes.addAll(placed);
        shapes.removeIf(shape -> shape.look().opacity() < 0.004);
        return List.copyOf(shapes);
    }

    /** An axis or a guide stops short of a label, and a speck keeps out of it. */
    private static Stream<Shape> clearOf(Shape shape, List<Rect> labels) {
        if (shape instanceof Shape.Circle speck && shape.look().role() == Role.VALUE) {
            return labels.stream().anyMatch(box -> box.contains(speck.centre())) ? Stream.empty() : Stream.of(shape);
        }
        if (!(shape instanceof Shape.Polyline axis
                && axis.points().size() == 2
                && GUIDES.contains(shape.look().role()))) {
            return Stream.of(shape);
        }
        Pixel from = axis.points().get(0);
        Pixel to = axis.points().get(1);
        List<Pixel> ends = new ArrayList<>(List.of(from, to));
        labels.forEach(box -> ends.addAll(box.clip(from, to)));
        ends.sort(Comparator.comparingDouble(from::distance));
        return IntStream.range(1, ends.size())
                .filter(k -> labels.stream()
                        .noneMatch(box -> box.contains(ends.get(k - 1).towards(ends.get(k), 0.5))))
                .mapToObj(k -> new Shape.Polyline(List.of(ends.get(k - 1), ends.get(k)), axis.width(), axis.look()));
    }

    /** Draws the axes and circles, and returns their numbers. */
    private List<Mark.Label> backdrop() {
        Pixel origin = view.origin();
        shapes.add(new Shape.Circle(origin, view.scale(), Paint.FILLED, 0, Look.of(Role.DISC)));
        Rect inner = view.page().grown(-8);
        line(List.of(new Pixel(inner.x(), origin.y()), new Pixel(inner.right(), origin.y())), 1, Look.of(Role.AXIS));
        line(List.of(new Pixel(origin.x(), inner.y()), new Pixel(origin.x(), inner.bottom())), 1, Look.of(Role.AXIS));
        shapes.add(new Shape.Circle(
                origin, view.scale(), Paint.OUTLINED, Role.CIRCLE.width() * zoom, Look.of(Role.CIRCLE)));
        List<Mark.Label> numbers = new ArrayList<>();
        if (view.scale() > 45 * zoom) {
            numbers.add(number(new Point(0, 0), -Math.PI / 4, Numbers.ONE));
            numbers.add(number(new Point(0, Math.PI / 2), Math.PI / 4, Numbers.I));
            numbers.add(number(new Point(0, Math.PI), -3 * Math.PI / 4, Formula.of(-1)));
            numbers.add(number(new Point(0, -Math.PI / 2), -Math.PI / 4, Compose.negated(Numbers.I)));
            if (view.logSlope() > 0) {
                grid(numbers);
            }
        }
        return numbers;
    }

    /** One circle on each side of the unit circle, at a round modulus and its reciprocal. */
    private void grid(List<Mark.Label> numbers) {
        long decades = (long) (0.75 / view.logSlope() / Math.log(10));
        double log = decades == 0 ? Math.log(2) : decades * Math.log(10);
        Formula outer = decades <= 1 ? Formula.of(decades == 0 ? 2 : 10) : Formula.of("10^{‹1›}", decades);
        Formula inner = decades == 0 ? Formula.of("1/2") : Formula.of("10^{‹1›}", -decades);
        for (int side = -1; side <= 1; side += 2) {
            arc(new Mark.Arc(1 + side * log * view.logSlope(), 0, 2 * Math.PI, 1.5, Look.of(Role.GRID)));
            numbers.add(number(new Point(side * log, -Math.PI / 2), -Math.PI / 4, side < 0 ? inner : outer));
        }
    }

    private static Mark.Label number(Point at, double direction, Formula formula) {
        return new Mark.Label(at, 1, direction, formula, Look.of(Role.NOTE));
    }

    private void dot(Mark.Dot dot) {
        Pixel at = view.project(dot.at());
        Look look = dot.look();
        if (!view.page().contains(at)) {
            edgeArrow(at, dot);
            return;
        }
        double unit = zoom * dot.size();
        double width = look.role().width() * Math.min(zoom, unit);
        int rings = Math.min(dot.multiplicity() - 1, MAX_RINGS);
        // A cross has no rings, but reaches past those of a mark with its multiplicity.
        for (int ring = dot.symbol() == Mark.Symbol.CROSS ? 0 : rings; ring >= 0; ring--) {
            Paint paint = ring > 0 || dot.symbol() == Mark.Symbol.HOLLOW_DIAMOND ? Paint.HOLLOW : Paint.FILLED;
            double line = ring > 0 ? 0.85 * width : width;
            shapes.add(
                    switch (dot.symbol()) {
                        case DISC -> new Shape.Circle(at, (6 + 3.6 * ring) * unit, paint, line, look);
                        case DIAMOND, HOLLOW_DIAMOND ->
                            new Shape.Polygon(square(at, (8.5 + 5.5 * ring) * unit, 0), paint, line, look);
                        case CROSS -> new Shape.Polygon(cross(at, (12.5 + 3.6 * rings) * unit, width), paint, 0, look);
                        case SQUARE ->
                            new Shape.Polygon(square(at, (9 + 5 * ring) * unit, Math.PI / 4), paint, line, look);
                    });
        }
        double extent = 2 * (7 + 3.8 * rings) * zoom;
        labels.avoid(Rect.around(at, extent, extent));
    }

    private static List<Pixel> square(Pixel centre, double radius, double turn) {
        List<Pixel> corners = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            corners.add(centre.moved(radius, turn + corner * Math.PI / 2));
        }
        return corners;
    }

    private static List<Pixel> cross(Pixel centre, double radius, double width) {
        List<Pixel> corners = new ArrayList<>();
        for (int arm = 0; arm < 4; arm++) {
            double angle = Math.PI / 4 + arm * Math.PI / 2;
            Pixel tip = centre.moved(radius, angle);
            corners.add(tip.moved(0.6 * width, angle - Math.PI / 2));
            corners.add(tip.moved(0.6 * width, angle + Math.PI / 2));
            corners.add(centre.moved(0.85 * width, angle + Math.PI / 4));
        }
        return corners;
    }

    private void edgeArrow(Pixel target, Mark.Dot dot) {
        Pixel tip = labels.edge(target);
        double angle = view.page().centre().angleTo(target);
        head(tip, angle, 14 * zoom * Math.sqrt(Math.min(1, dot.size())), dot.look());
        labels.avoid(Rect.around(tip.moved(-7 * zoom, angle), 16 * zoom, 16 * zoom));
    }

    private void head(Pixel tip, double angle, double length, Look look) {
        List<Pixel> corners = List.of(
                tip,
                tip.moved(-length, angle + 0.42),
                tip.moved(-0.78 * length, angle),
                tip.moved(-length, angle - 0.42));
        shapes.add(new Shape.Polygon(corners, Paint.FILLED, 0, look));
    }

    private void ray(Mark.Ray ray) {
        Pixel origin = view.origin();
        double full = Mark.Ray.LENGTH * view.scale();
        double length = full * ray.drawn();
        double head = Math.min((9 + 4 * ray.weight()) * zoom, length / 2);
        line(List.of(origin, origin.moved(length - 0.7 * head, ray.angle())), ray.weight(), ray.look());
        Pixel tip = origin.moved(length, ray.angle());
        if (bleed.contains(tip)) {
            head(tip, ray.angle(), head, ray.look());
        }
        labels.avoid(origin, origin.moved(full, ray.angle()));
    }

    private void sector(Mark.Sector sector) {
        Pixel origin = view.origin();
        double reach = origin.distance(view.page().centre()) + view.width() + view.height();
        if (sector.sweep() < 0.01) {
            line(
                    List.of(origin, origin.moved(reach, sector.from())),
                    9,
                    sector.look().faded(2));
            return;
        }
        List<Pixel> corners = new ArrayList<>(List.of(origin));
        for (int k = 0; k <= 8; k++) {
            corners.add(origin.moved(reach, sector.from() + sector.sweep() * k / 8));
        }
        shapes.add(new Shape.Polygon(corners, Paint.FILLED, 0, sector.look()));
    }

    private void link(Mark.Link link) {
        List<Pixel> ends = bleed.clip(view.project(link.from()), view.project(link.to()));
        if (ends.isEmpty()) {
            return;
        }
        labels.avoid(ends.get(0), ends.get(1));
        Pixel head = ends.get(0).towards(ends.get(1), link.drawn());
        if (link.drawn() > 0) {
            line(List.of(ends.get(0), head), link.weight(), link.look());
            Look spark = link.look().inert().faded(0.5 * Math.sin(Math.PI * link.drawn()));
            shapes.add(new Shape.Circle(head, 10 * zoom * link.weight(), Paint.FILLED, 0, spark));
        }
    }

    private void arc(Mark.Arc arc) {
        int pieces = 1 + (int) (Math.abs(arc.to() - arc.from()) * 24);
        List<Pixel> points = new ArrayList<>();
        for (int i = 0; i <= pieces; i++) {
            double angle = Motion.mix(arc.from(), arc.to(), i / (double) pieces);
            points.add(view.origin().moved(arc.radius() * view.scale(), angle));
        }
        line(points, arc.weight(), arc.look());
    }

    /** Adds the runs of a line that are on the page. */
    private void line(List<Pixel> points, double weight, Look look) {
        double width = look.role().width() * weight * zoom;
        bleed.runs(points).forEach(run -> shapes.add(new Shape.Polyline(run, width, look)));
    }
}
