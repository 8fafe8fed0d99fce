package cosquare.scene.figure;

import cosquare.algebra.number.Coordinates;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Curves and dots against two axes, in the axes' own units. {@link ChartLayout} puts it on a page.
 *
 * @param right a second scale for the same height
 * @param square whether it is a map, whose axes are equally long
 * @param dots from back to front
 * @param caption how to read it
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
        Sentence caption)
        implements Picture {
    public Chart {
        curves = List.copyOf(curves);
        dots = List.copyOf(dots);
        areas = List.copyOf(areas);
        labels = List.copyOf(labels);
    }

    public Chart(Axis across, Axis up, List<Curve> curves, List<Dot> dots, Sentence caption) {
        this(across, up, Optional.empty(), false, List.of(), curves, dots, List.of(), caption);
    }

    /** What some loops enclose. A hole runs the other way round. */
    public record Area(List<List<Coordinates>> loops, Look look) {}

    /**
     * The name of an area or a curve. One that finds no room at its places, or in a key beside a map, is left out.
     *
     * @param places the best first
     */
    public record Label(Formula formula, List<Coordinates> places, Named named, Look look) {}

    /** A label stands on an area, and beside anything else. */
    public enum Named {
        AREA,
        CURVE,
        DOT
    }

    /** The present place: dots at some heights, perhaps on an upright line, and a reading. */
    public record Cursor(double x, List<Double> heights, boolean line, Formula reading) {}

    /** Straight segments through some places. What lies outside the axes' ranges is cut off. */
    public record Curve(List<Coordinates> places, Look look) {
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

    /** {@code label} may be empty. */
    public record Dot(Coordinates at, Symbol symbol, Formula label, Look look) {}

    /** All its formulas, for a painter to typeset ahead. */
    public List<Formula> formulas() {
        return Stream.of(
                        Stream.of(across.title(), up.title()),
                        across.ticks().stream().map(Axis.Tick::label),
                        up.ticks().stream().map(Axis.Tick::label),
                        right.stream()
                                .flatMap(axis -> Stream.concat(
                                        Stream.of(axis.title()),
                                        axis.ticks().stream().map(Axis.Tick::label))),
                        labels.stream().map(Label::formula),
                        dots.stream().map(Dot::label))
                .flatMap(texts -> texts)
                .toList();
    }

    @Override
    public Drawing draw(Space space, double progress) {
        return new ChartLayout(this, space).drawing(space.selected());
    }

    @Override
    public String description() {
        return Sentence.of("A chart of ‹1› against ‹2›. ‹3›", up.title(), across.title(), caption)
                .plain();
    }
}
