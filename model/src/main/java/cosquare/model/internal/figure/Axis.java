package cosquare.model.internal.figure;

import cosquare.model.internal.formula.Tex;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One axis of a chart.
 *
 * @param title TeX
 * @param knee 0 for an even scale; otherwise the scale is even for sizes below this and logarithmic above it
 * @param ticks the most important first, since one whose label finds no room is left out
 */
public record Axis(String title, double from, double to, double knee, List<Tick> ticks) {
    private static final List<String> RADIANS = List.of("0", "\\pi/2", "\\pi", "3\\pi/2", "2\\pi");

    /** {@code label} is TeX. */
    public record Tick(double value, String label) {}

    public Axis {
        ticks = List.copyOf(ticks);
    }

    /** One full turn. Its values are radians, however they are labelled. */
    public static Axis turn(String title, boolean degrees) {
        List<Tick> ticks = IntStream.of(0, 4, 2, 1, 3)
                .mapToObj(k -> new Tick(k * Math.PI / 2, degrees ? 90 * k + "^{\\circ}" : RADIANS.get(k)))
                .toList();
        return new Axis(title, 0, 2 * Math.PI, 0, ticks);
    }

    /** From −{@code reach} to {@code reach}, with ticks at round numbers. */
    public static Axis aboutZero(String title, double reach, double knee) {
        double decade = Math.pow(10, Math.floor(Math.log10(reach)));
        double lead = reach >= 5 * decade ? 5 : reach >= 2 * decade ? 2 : 1;
        DoubleStream decades = DoubleStream.iterate(decade, size -> knee > 0 && size >= knee, size -> size / 10);
        DoubleStream sizes =
                DoubleStream.concat(decades, DoubleStream.of(lead * decade)).distinct();
        List<Tick> ticks = new ArrayList<>(List.of(new Tick(0, "0")));
        sizes.forEach(size -> {
            ticks.add(new Tick(size, Tex.magnitude(size)));
            ticks.add(new Tick(-size, "-" + Tex.magnitude(size)));
        });
        return new Axis(title, -reach, reach, knee, ticks);
    }

    /** How far along a value is: 0 at the start, and 1 at the end. */
    public double share(double value) {
        return (stretched(value) - stretched(from)) / (stretched(to) - stretched(from));
    }

    /** The value that is so far along. */
    public double value(double share) {
        double stretched = stretched(from) + share * (stretched(to) - stretched(from));
        return knee == 0 ? stretched : knee * Math.sinh(stretched);
    }

    /** The inverse hyperbolic sine is smooth and odd, so it keeps the order and the side of a contact with zero. */
    private double stretched(double value) {
        if (knee == 0) {
            return value;
        }
        double size = Math.abs(value) / knee;
        return Math.copySign(Math.log(size + Math.hypot(size, 1)), value);
    }
}
