package cosquare.model.internal.figure;

import cosquare.model.internal.text.Prose;
import java.util.List;
import java.util.stream.Stream;

/**
 * Curves and dots against two axes, in the axes' own units. {@link ChartLayout} puts it on a page.
 *
 * @param dots from back to front
 * @param caption how to read it, as prose with $inline TeX$
 */
public record Chart(Axis across, Axis up, List<Curve> curves, List<Dot> dots, String caption) {
    public Chart {
        curves = List.copyOf(curves);
        dots = List.copyOf(dots);
    }

    public record Place(double x, double y) {}

    /** Straight segments through some places. What lies outside the axes' ranges is cut off. */
    public record Curve(List<Place> places, Look look) {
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
    public record Dot(Place at, Symbol symbol, String label, Look look) {}

    /** All its TeX, for a painter to typeset ahead. */
    public List<String> formulas() {
        return Stream.of(
                        Stream.of(across.title(), up.title()),
                        across.ticks().stream().map(Axis.Tick::label),
                        up.ticks().stream().map(Axis.Tick::label),
                        dots.stream().map(Dot::label))
                .flatMap(texts -> texts)
                .filter(tex -> !tex.isEmpty())
                .toList();
    }

    /** The title and the caption in plain words, for a reader who cannot see it. */
    public String description() {
        return Prose.parse("A chart of $" + up.title() + "$ against $" + across.title() + "$. " + caption)
                .plain();
    }
}
