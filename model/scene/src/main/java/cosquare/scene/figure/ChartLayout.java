package cosquare.scene.figure;

import cosquare.algebra.number.Coordinates;
import cosquare.scene.formula.Formula;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A chart on one page. The dots' labels stand in a row above the curves, each on a thread from its dot. Text never
 * overlaps or leaves the page: what finds no room is left out.
 */
public final class ChartLayout {

    static final double SMALL = 14;
    private static final double LABEL = 16;

    /** In ems. With room for most numbers and for a fraction, the frame stands still while a chart changes. */
    private static final double NUMBER_ROOM = 2.2;

    private static final double LABEL_ROOM = 1.3;

    /** In ems, the room that a map leaves for its key before it moves towards the middle. */
    private static final double KEY_ROOM = 9;

    /** In pixels, how far a curve may be moved to save a point. */
    private static final double FLAT = 0.05;

    private static final double UNSELECTED = 0.38;

    private final Chart chart;
    private final Space space;
    private final Rect page;
    private final double zoom;
    private final Ruler ruler;
    private final double titleHeight;
    private final double labelHeight;
    private final Rect frame;
    private final List<Shape> backdrop = new ArrayList<>();

    public ChartLayout(Chart chart, Space space) {
        double width = space.width();
        double height = space.height();
        this.space = space;
        this.chart = chart;
        this.page = new Rect(0, 0, width, height);
        this.zoom = space.zoom();
        this.ruler = space.ruler();
        double small = SMALL * zoom;
        titleHeight = small * ruler.measure(chart.up().title()).height() + 4 * zoom;
        labelHeight = chart.dots().stream()
                .filter(dot -> !dot.label().isEmpty())
                .mapToDouble(dot -> LABEL
                        * zoom
                        * Math.max(LABEL_ROOM, ruler.measure(dot.label()).height()))
                .max()
                .orElse(0);
        double left = small * Math.max(NUMBER_ROOM, largest(chart.up(), Rect::width)) + 12 * zoom;
        double top = titleHeight + labelHeight + 7 * zoom;
        double right = Math.max(
                small * ruler.measure(chart.across().title()).width() + 14 * zoom,
                small * largest(chart.across(), Rect::width) / 2 + 2 * zoom);
        double bottom = small * largest(chart.across(), Rect::height) + 9 * zoom;
        double second = chart.right()
                .map(axis -> small * largest(axis, Rect::width) + 8 * zoom)
                .orElse(0.0);
        double wide = Math.max(1, width - left - right - second);
        double tall = Math.max(1, height - top - bottom);
        double side = Math.min(wide, tall);
        frame = chart.square()
                ? new Rect(left + Math.max(0, (wide - side - KEY_ROOM * small) / 2), top, side, side)
                : new Rect(left, top, wide, tall);
        chart.areas().forEach(this::area);
        axes();
        int first = backdrop.size();
        chart.curves().forEach(this::curve);
        List<List<Pixel>> lines = new ArrayList<>();
        backdrop.subList(first, backdrop.size()).forEach(shape -> lines.add(((Shape.Polyline) shape).points()));
        chart.dots().stream()
                .map(dot -> project(dot.at()))
                .forEach(at -> lines.add(List.of(at.moved(3 * zoom, 0), at.moved(-3 * zoom, 0))));
        ChartLabels names = new ChartLabels(frame, page, small, ruler, lines);
        chart.labels()
                .forEach(label -> backdrop.addAll(names.place(
                        label, label.places().stream().map(this::project).toList())));
    }

    private double largest(Axis axis, ToDoubleFunction<Rect> side) {
        return axis.ticks().stream()
                .map(tick -> ruler.measure(tick.label()))
                .mapToDouble(side)
                .max()
                .orElse(0);
    }

    public Pixel project(Coordinates place) {
        return new Pixel(x(place.x()), y(place.y()));
    }

    /** The place inside the axes' ranges that is nearest to a pixel. */
    public Coordinates place(Pixel pixel) {
        return new Coordinates(
                chart.across().value(Motion.clamp((pixel.x() - frame.x()) / frame.width())),
                chart.up().value(Motion.clamp((frame.bottom() - pixel.y()) / frame.height())));
    }

    /** Where the curves are drawn. */
    public Rect frame() {
        return frame;
    }

    private double x(double value) {
        return frame.x() + frame.width() * chart.across().share(value);
    }

    private double y(double value) {
        return frame.bottom() - frame.height() * chart.up().share(value);
    }

    /** The chart, with the dots of any selected blocks lit up and the others faded. */
    public Drawing drawing(Set<Integer> selected) {
        List<Shape> shapes = new ArrayList<>(backdrop);
        labels(selected, shapes);
        double unit = zoom
                * Math.max(
                        0.5,
                        Math.min(
                                1,
                                Math.sqrt(
                                        frame.width() / zoom / 24 / chart.dots().size())));
        for (Chart.Dot dot : chart.dots()) {
            Pixel at = project(dot.at());
            Look look = look(dot, selected);
            double radius = (dot.symbol() == Chart.Symbol.RING ? 7.5 : 4.5) * unit;
            if (dot.symbol() == Chart.Symbol.FILLED) {
                if (isLit(dot, selected)) {
                    shapes.add(new Shape.Circle(
                            at, 11 * zoom, Shape.Paint.FILLED, 0, look.inert().faded(0.25)));
                }
                shapes.add(new Shape.Circle(at, radius, Shape.Paint.FILLED, 0, look));
            } else {
                shapes.add(new Shape.Circle(at, radius, Shape.Paint.HOLLOW, 1.5 * unit, look));
            }
        }
        return space.drawing(shapes);
    }

    /** To paint over the chart. A cursor outside the ranges is not drawn. */
    public Drawing cursor(Chart.Cursor cursor, Look look) {
        List<Shape> shapes = new ArrayList<>();
        double x = x(cursor.x());
        Rect inside = frame.grown(1);
        if (cursor.line() && inside.contains(new Pixel(x, frame.y()))) {
            shapes.add(new Shape.Polyline(
                    List.of(new Pixel(x, frame.y()), new Pixel(x, frame.bottom())), 1.5 * zoom, look));
        }
        double radius = (cursor.line() ? 3.5 : 6) * zoom;
        cursor.heights().stream()
                .map(height -> new Pixel(x, y(height)))
                .filter(inside::contains)
                .forEach(at -> {
                    shapes.add(new Shape.Circle(at, radius + zoom, Shape.Paint.HOLLOW, 0.01, look));
                    shapes.add(new Shape.Circle(at, radius, Shape.Paint.FILLED, 0, look));
                });
        if (!cursor.reading().isEmpty()) {
            note(cursor.reading(), box -> new Pixel(frame.right() - box.width() / 2, titleHeight / 2))
                    .ifPresent(shapes::add);
        }
        return space.drawing(shapes);
    }

    private static boolean isLit(Chart.Dot dot, Set<Integer> selected) {
        return !Collections.disjoint(selected, dot.look().blocks());
    }

    private static Look look(Chart.Dot dot, Set<Integer> selected) {
        return dot.look().faded(selected.isEmpty() || isLit(dot, selected) ? 1 : UNSELECTED);
    }

    private void axes() {
        boolean plain = chart.areas().isEmpty() && chart.right().isEmpty();
        double base = plain ? Math.max(frame.y(), Math.min(y(0), frame.bottom())) : frame.bottom();
        double lead = chart.square() ? frame.x() - 8 * zoom : zoom;
        note(chart.up().title(), box -> new Pixel(lead + box.width() / 2, titleHeight / 2))
                .ifPresent(backdrop::add);
        chart.right().ifPresent(this::secondScale);
        double after = chart.right()
                .map(axis -> SMALL * zoom * largest(axis, Rect::width) + 8 * zoom)
                .orElse(0.0);
        // The title stays above the numbers, the last of which may reach under it.
        note(
                        chart.across().title(),
                        box -> new Pixel(
                                frame.right() + after + 12 * zoom + box.width() / 2,
                                Math.min(base, frame.bottom() - box.height() / 2)))
                .ifPresent(backdrop::add);
        double under = Math.min(
                page.bottom(), frame.bottom() + 9 * zoom + SMALL * zoom * largest(chart.across(), Rect::height));
        for (Axis.Tick tick : chart.across().ticks()) {
            double x = x(tick.value());
            note(tick.label(), box -> new Pixel(x, (frame.bottom() + 5 * zoom + under) / 2))
                    .ifPresent(text -> {
                        backdrop.add(text);
                        rule(
                                new Pixel(x, chart.square() ? frame.bottom() : frame.y()),
                                new Pixel(x, frame.bottom() + 3 * zoom),
                                chart.square() ? Role.NOTE : Role.AXIS);
                    });
        }
        for (Axis.Tick tick : chart.up().ticks()) {
            double y = y(tick.value());
            note(tick.label(), box -> new Pixel(frame.x() - 11 * zoom - box.width() / 2, y))
                    .ifPresent(text -> {
                        backdrop.add(text);
                        rule(
                                new Pixel(frame.x() - 3 * zoom, y),
                                new Pixel(chart.square() ? frame.x() : frame.right(), y),
                                chart.square() ? Role.NOTE : Role.AXIS);
                    });
        }
        rule(new Pixel(frame.x(), base), new Pixel(frame.right(), base), Role.NOTE);
        if (chart.square()) {
            Pixel corner = new Pixel(frame.x(), frame.y());
            backdrop.add(new Shape.Polyline(
                    List.of(
                            new Pixel(frame.x(), base),
                            corner,
                            corner.moved(frame.width(), 0),
                            new Pixel(frame.right(), base)),
                    zoom,
                    Look.of(Role.NOTE)));
        }
    }

    /** In the colour of the pairs, whose curves it measures. */
    private void secondScale(Axis axis) {
        List<Optional<Shape>> texts = new ArrayList<>();
        texts.add(note(axis.title(), box -> new Pixel(page.right() - zoom - box.width() / 2, titleHeight / 2)));
        for (Axis.Tick tick :
                axis.ticks().stream().limit((axis.ticks().size() + 1) / 2).toList()) {
            texts.add(note(
                    tick.label(),
                    box -> new Pixel(
                            frame.right() + 7 * zoom + box.width() / 2,
                            frame.bottom() - frame.height() * axis.share(tick.value()))));
        }
        texts.stream()
                .flatMap(Optional::stream)
                .map(Shape.Text.class::cast)
                .forEach(text ->
                        backdrop.add(new Shape.Text(text.box(), text.formula(), text.size(), Look.of(Role.PAIR))));
    }

    private void area(Chart.Area area) {
        List<List<Pixel>> loops = area.loops().stream()
                .map(loop -> thinned(
                        loop.stream().map(this::project).map(frame::nearest).toList()))
                .toList();
        if (area.look().role() == Role.HATCH) {
            DoubleSummaryStatistics across =
                    loops.get(0).stream().mapToDouble(Pixel::x).summaryStatistics();
            hatch(across.getMin(), across.getMax(), area.look());
        } else {
            backdrop.add(new Shape.Region(loops, area.look()));
        }
    }

    private void hatch(double left, double right, Look look) {
        Rect box = new Rect(left, frame.y(), right - left, frame.height());
        double gap = 9 * zoom;
        for (double x = gap * Math.floor((left - box.height()) / gap); x < right; x += gap) {
            List<Pixel> ends = box.clip(new Pixel(x, box.bottom()), new Pixel(x + box.height(), box.y()));
            if (!ends.isEmpty()) {
                backdrop.add(new Shape.Polyline(ends, zoom, look));
            }
        }
    }

    private void rule(Pixel from, Pixel to, Role role) {
        backdrop.add(new Shape.Polyline(List.of(from, to), role.width() * zoom, Look.of(role)));
    }

    /** Small text, whose centre depends on its size, if it is on the page and clear of the axes' text. */
    private Optional<Shape> note(Formula formula, Function<Rect, Pixel> centre) {
        double size = SMALL * zoom;
        Rect measured = ruler.measure(formula);
        Rect sized = new Rect(0, 0, size * measured.width(), size * measured.height());
        Rect box = Rect.around(centre.apply(sized), sized.width(), sized.height());
        boolean clear = backdrop.stream()
                .noneMatch(
                        shape -> shape instanceof Shape.Text text && text.box().overlaps(box.grown(2 * zoom)));
        return clear && page.contains(box)
                ? Optional.of(new Shape.Text(box, formula, size, Look.of(Role.NOTE)))
                : Optional.empty();
    }

    private void curve(Chart.Curve curve) {
        List<Pixel> points = curve.places().stream().map(this::project).toList();
        double width = curve.look().role().width() * zoom * (chart.curves().size() > 12 && !chart.square() ? 0.6 : 1);
        frame.grown(FLAT)
                .runs(points)
                .forEach(run -> backdrop.add(new Shape.Polyline(thinned(run), width, curve.look())));
    }

    /** The same line to the eye, through fewer points. */
    private static List<Pixel> thinned(List<Pixel> points) {
        List<Pixel> kept = new ArrayList<>(List.of(points.get(0)));
        int start = 0;
        for (int end = 2; end < points.size(); end++) {
            for (int k = start + 1; k < end; k++) {
                if (points.get(k).distance(points.get(start), points.get(end)) > FLAT) {
                    start = end - 1;
                    kept.add(points.get(start));
                    break;
                }
            }
        }
        kept.add(points.get(points.size() - 1));
        return List.copyOf(kept);
    }

    private void labels(Set<Integer> selected, List<Shape> shapes) {
        if (titleHeight + labelHeight > page.height()) {
            return;
        }
        List<Chart.Dot> dots = chart.dots().stream()
                .filter(dot -> !dot.label().isEmpty())
                .sorted(Comparator.comparing(dot -> !isLit(dot, selected)))
                .toList();
        double size = LABEL * zoom;
        Map<Integer, Double> centres = centres(dots, size);
        if (centres.size() < dots.size()) {
            size = 0.82 * size;
            centres = centres(dots, size);
        }
        for (Map.Entry<Integer, Double> placed : new TreeMap<>(centres).entrySet()) {
            Chart.Dot dot = dots.get(placed.getKey());
            Look look = look(dot, selected);
            Pixel at = project(dot.at());
            Rect measured = ruler.measure(dot.label());
            Rect box = Rect.around(
                    new Pixel(placed.getValue(), titleHeight + labelHeight / 2),
                    size * measured.width(),
                    size * measured.height());
            double inset = Math.min(box.width() / 2, 8 * zoom);
            Pixel end = new Pixel(
                    Math.max(box.x() + inset, Math.min(at.x(), box.right() - inset)), titleHeight + labelHeight);
            shapes.add(new Shape.Polyline(
                    List.of(at, new Pixel(at.x(), frame.y()), end),
                    zoom,
                    look.inert().faded(0.45)));
            shapes.add(new Shape.Text(box, dot.label(), size, look));
        }
    }

    private Map<Integer, Double> centres(List<Chart.Dot> dots, double size) {
        return new LabelRow(4 * zoom, page.right() - 4 * zoom, 12 * zoom)
                .centres(IntStream.range(0, dots.size())
                        .mapToObj(k -> new LabelRow.Wish(
                                k,
                                x(dots.get(k).at().x()),
                                size * ruler.measure(dots.get(k).label()).width()))
                        .toList());
    }
}
