package cosquare.scene.figure;

import cosquare.scene.text.Prose;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Curves and dots against two axes, in the axes' own units. {@link ChartLayout} puts it on a page.
 *
 * @param right a second scale for the same height
 * @param square whether it is a map, whose axes are equally long
 * @param dots from back to front
 * @param caption how to read it, as prose with $inline TeX$
 */
public record Chart(
        Axis across,
        Axis up,
        Optional<Axis> right,
        boolean square,
        List<Area> areas,
        List<Curve> curves,
        List<Dot> dots,
        List<Label> labels,
        String caption)
        implements Picture {
    public Chart {
        curves = List.copyOf(curves);
        dots = List.copyOf(dots);
        areas = List.copyOf(areas);
        labels = List.copyOf(labels);
    }

    public Chart(Axis across, Axis up, List<Curve> curves, List<Dot> dots, String caption) {
        this(across, up, Optional.empty(), false, List.of(), curves, dots, List.of(), caption);
    }

    public record Position(double x, double y) {
        public double distance(Position other) {
            return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
        }

        /** To a segment. */
        public double distance(Position from, Position to) {
            return distance(nearest(from, to));
        }

        /** The nearest place on a segment of positive length. */
        public Position nearest(Position from, Position to) {
            double dx = to.x - from.x;
            double dy = to.y - from.y;
            double along = Motion.clamp(((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy));
            return new Position(from.x + along * dx, from.y + along * dy);
        }
    }

    /** What some loops enclose. A hole runs the other way round. */
    public record Area(List<List<Position>> loops, Look look) {}

    /**
     * The name of an area or a curve. One that finds no room at its places, or in a key beside a map, is left out.
     *
     * @param places the best first
     */
    public record Label(String tex, List<Position> places, Named named, Look look) {}

    /** A label stands on an area, and beside anything else. */
    public enum Named {
        AREA,
        CURVE,
        DOT
    }

    /** The present place: dots at some heights, perhaps on an upright line, and a reading in TeX. */
    public record Cursor(double x, List<Double> heights, boolean line, String reading) {}

    /** Straight segments through some places. What lies outside the axes' ranges is cut off. */
    public record Curve(List<Position> places, Look look) {
        public Curve {
            places = List.copyOf(places);
        }
    }

    public enum Symbol {
        FILLED,
        HOLLOW,
        /** Hollow, and wide enough to go round a filled dot. */
        RING
    }

    /** {@code label} is TeX, or empty. */
    public record Dot(Position at, Symbol symbol, String label, Look look) {}

    /** All its TeX, for a painter to typeset ahead. */
    public List<String> formulas() {
        return Stream.of(
                        Stream.of(across.title(), up.title()),
                        across.ticks().stream().map(Axis.Tick::label),
                        up.ticks().stream().map(Axis.Tick::label),
                        right.stream()
                                .flatMap(axis -> Stream.concat(
                                        Stream.of(axis.title()),
                                        axis.ticks().stream().map(Axis.Tick::label))),
                        labels.stream().map(Label::tex),
                        dots.stream().map(Dot::label))
                .flatMap(texts -> texts)
                .filter(tex -> !tex.isEmpty())
                .toList();
    }

    @Override
    public Drawing draw(Space space, double progress) {
        return new ChartLayout(this, space).drawing(space.selected());
    }

    @Override
    public String description() {
        return Prose.parse("A chart of $" + up.title() + "$ against $" + across.title() + "$. " + caption)
                .plain();
    }
}
