package cosquare.scene.diagram;

import cosquare.algebra.matrix.Matrix;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Motion;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Shape;
import cosquare.scene.figure.Space;
import cosquare.scene.formula.Formula;
import cosquare.scene.style.Ink;
import cosquare.solve.working.Arrangement.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A node for each basis vector, and an arrow for each pairing that is not 0, from its row to its column. Arrows to the right
 * pass above the nodes and those to the left below, so a singular block is a straight path.
 *
 * @param before the arrows when the beat starts
 * @param settled those that are there for good, in blue
 */
public record Arrows(List<Formula> names, Set<Position> before, Set<Position> after, Set<Position> settled)
        implements Diagram {
    private static final double WIDEST_STEP = 120;
    private static final int SEGMENTS = 20;

    /** In steps between nodes: the radius of a node, and how far an arrow rises for each step that it spans. */
    private static final double RADIUS = 0.19;

    private static final double RISE = 0.2;

    /** The entries that are not 0. */
    public static Set<Position> of(Matrix table) {
        int n = table.rows();
        return IntStream.range(0, n * n)
                .mapToObj(k -> new Position(k / n, k % n))
                .filter(place -> !table.get(place.row(), place.column()).mayBeZero())
                .collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public Arrows atRest() {
        return new Arrows(names, after, after, settled);
    }

    /** In steps. */
    private double height() {
        return 2 * Math.max(0.6, RISE * (names.size() - 1) + 0.15);
    }

    @Override
    public double usualHeight(Space space) {
        return height() * Math.min(WIDEST_STEP * space.zoom(), space.width() / names.size());
    }

    @Override
    public double leastHeight(Space space) {
        return usualHeight(space) / 2;
    }

    @Override
    public Drawing draw(Space space, double progress) {
        int n = names.size();
        double step = Math.min(usualHeight(space), space.height()) / height();
        IntFunction<Pixel> node = k -> new Pixel(space.width() / 2 + (k - (n - 1) / 2.0) * step, space.height() / 2);
        double way = Motion.between(progress, 0.3, 0.95);
        List<Shape> shapes = new ArrayList<>();
        for (int k = 0; k < n * n; k++) {
            Position arrow = new Position(k / n, k % n);
            double drawn = Motion.mix(before.contains(arrow) ? 1 : 0, after.contains(arrow) ? 1 : 0, way);
            if (drawn > 0.05) {
                boolean changes = before.contains(arrow) != after.contains(arrow) && way < 1;
                Ink ink = changes ? Ink.FOCUS : settled.contains(arrow) ? Ink.RAY : Ink.SINGULAR;
                List<Pixel> path = path(node.apply(arrow.row()), node.apply(arrow.column()), step);
                arrow(
                        path.subList(0, Math.max(2, (int) Math.round(drawn * path.size()))),
                        step,
                        Look.of(ink, Math.min(1, 3 * drawn)),
                        shapes);
            }
        }
        for (int k = 0; k < n; k++) {
            shapes.add(new Shape.Circle(node.apply(k), RADIUS * step, Shape.Paint.HOLLOW, 1.3, Look.of(Role.CIRCLE)));
            shapes.add(space.centred(
                    names.get(k), node.apply(k), RADIUS * step, 1.7 * RADIUS * step, Look.of(Role.WRITING)));
        }
        return space.drawing(shapes);
    }

    /** From the edge of one node to the edge of the other: a parabola, or a loop under a node. */
    private static List<Pixel> path(Pixel from, Pixel to, double step) {
        double span = to.x() - from.x();
        Pixel loop = new Pixel(from.x(), from.y() + 0.33 * step);
        return IntStream.rangeClosed(0, 4 * SEGMENTS)
                .mapToObj(k -> {
                    double t = k / (4.0 * SEGMENTS);
                    return span == 0
                            ? loop.moved(0.18 * step, Math.PI / 2 + 2 * Math.PI * t)
                            : new Pixel(
                                    from.x() + t * span,
                                    from.y() - 4 * t * (1 - t) * RISE * (span - Math.signum(span) * 0.35 * step));
                })
                .filter(point -> Math.min(point.distance(from), point.distance(to)) > RADIUS * step)
                .toList();
    }

    private static void arrow(List<Pixel> path, double step, Look look, List<Shape> shapes) {
        Pixel tip = path.get(path.size() - 1);
        double size = 0.1 * step;
        List<Pixel> shaft = path.stream()
                .filter(point -> point.distance(tip) > 0.7 * size || point.equals(path.get(0)))
                .toList();
        double back = tip.angleTo(shaft.get(shaft.size() - 1));
        shapes.add(new Shape.Polyline(shaft, Math.max(1, step / 55), look));
        shapes.add(new Shape.Polygon(
                List.of(tip, tip.moved(size, back - 0.42), tip.moved(size, back + 0.42)), Shape.Paint.FILLED, 0, look));
    }

    @Override
    public String description() {
        return after.isEmpty()
                ? "No arrows."
                : after.stream()
                        .sorted(Comparator.comparingInt(Position::row).thenComparingInt(Position::column))
                        .map(arrow -> names.get(arrow.row()).plain() + " to "
                                + names.get(arrow.column()).plain())
                        .collect(Collectors.joining(", ", "Arrows: ", "."));
    }
}
