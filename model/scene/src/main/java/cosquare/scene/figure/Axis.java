package cosquare.scene.figure;

import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * One axis of a chart.
 *
 *
 * @param knee 0 for an even scale; otherwise the scale is even for sizes below this and logarithmic above it
 * @param ticks the most important first, since one whose label finds no room is left out
 */
public record Axis(Formula title, double from, double to, double knee, List<Tick> ticks) {
    /** In degrees, the steps that an axis of angles may take below a full turn. */
    private static final List<Integer> STEPS = List.of(1, 2, 5, 15, 30, 45, 90, 180);

    public record Tick(double value, Formula label) {}

    public Axis {
        ticks = List.copyOf(ticks);
    }

    /** With ticks at round angles. */
    public static Axis angles(Formula title, double from, double to, boolean degrees) {
        long step = angleStep(to - from, degrees);
        return new Axis(
                title,
                from,
                to,
                0,
                multiples(from, to, Math.toRadians((double) step))
                        .mapToObj(k -> new Tick(
                                Math.toRadians((double) (k * step)), degrees ? inDegrees(k * step) : inPi(k * step)))
                        .toList());
    }

    /** From a round angle below the least to one above the greatest. */
    public static Axis anglesAbout(Formula title, double least, double greatest, boolean degrees) {
        double step = Math.toRadians((double) angleStep(Math.max(greatest - least, 0.02), degrees));
        double from = step * Math.floor(least / step + 1e-3);
        double to = step * Math.ceil(greatest / step - 1e-3);
        double margin = to > from ? 0.03 * (to - from) : step;
        return angles(title, from - margin, to + margin, degrees);
    }

    private static long angleStep(double width, boolean degrees) {
        double least = Math.toDegrees(width) / 4.4;
        return STEPS.stream()
                .filter(step -> step >= least && (degrees || step >= 5))
                .mapToLong(step -> step)
                .findFirst()
                .orElse(360 * (long) Math.ceil(least / 360));
    }

    private static Formula inDegrees(long degrees) {
        return degrees < 0 ? Compose.negated(inDegrees(-degrees)) : Formula.of("‹1›^\\circ", degrees);
    }

    private static Formula inPi(long degrees) {
        long common = BigInteger.valueOf(degrees).gcd(BigInteger.valueOf(180)).longValue();
        Formula above = Compose.times(Formula.of(degrees / common), Formula.of("\\pi"));
        return degrees == 0 ? Numbers.ZERO : common == 180 ? above : Formula.of("‹1›/‹2›", above, 180 / common);
    }

    /** With ticks at round numbers. */
    public static Axis even(Formula title, double from, double to) {
        int power = (int) Math.floor(Math.log10((to - from) / 6));
        double lead = (to - from) / 6 / Math.pow(10, power);
        BigDecimal step = BigDecimal.valueOf(lead <= 1.001 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10)
                .scaleByPowerOfTen(power);
        return new Axis(
                title,
                from,
                to,
                0,
                multiples(from, to, step.doubleValue())
                        .mapToObj(k -> tick(step.multiply(BigDecimal.valueOf(k))))
                        .toList());
    }

    /** Between positive ends, with ticks at the powers of ten. */
    public static Axis logarithmic(Formula title, double from, double to) {
        List<Tick> ticks = new ArrayList<>();
        double decades = Math.log10(to / from);
        int stride = (int) Math.ceil(decades / 8);
        for (int lead : decades < 2.5 ? new int[] {1, 5, 2} : new int[] {1}) {
            multiples(Math.log10(from / lead), Math.log10(to / lead), stride)
                    .forEach(k -> ticks.add(tick(BigDecimal.valueOf(lead).scaleByPowerOfTen((int) k * stride))));
        }
        return new Axis(title, from, to, from * 1e-9, decades < 1 ? even(title, from, to).ticks : ticks);
    }

    /** The factors that bring a step into a range: the even ones first, so that ticks thin out evenly. */
    private static LongStream multiples(double from, double to, double step) {
        long[] all = LongStream.rangeClosed((long) Math.ceil(from / step - 1e-9), (long) Math.floor(to / step + 1e-9))
                .toArray();
        return LongStream.concat(
                Arrays.stream(all).filter(k -> k % 2 == 0), Arrays.stream(all).filter(k -> k % 2 != 0));
    }

    private static Tick tick(BigDecimal value) {
        return new Tick(value.doubleValue(), Numbers.decimal(value.stripTrailingZeros()));
    }

    /** From −{@code reach} to {@code reach}, with ticks at round numbers. */
    public static Axis aboutZero(Formula title, double reach, double knee) {
        double decade = Math.pow(10, Math.floor(Math.log10(reach)));
        double lead = reach >= 5 * decade ? 5 : reach >= 2 * decade ? 2 : 1;
        DoubleStream decades = DoubleStream.iterate(decade, size -> knee > 0 && size >= knee, size -> size / 10);
        DoubleStream sizes =
                DoubleStream.concat(decades, DoubleStream.of(lead * decade)).distinct();
        List<Tick> ticks = new ArrayList<>(List.of(new Tick(0, Numbers.ZERO)));
        sizes.forEach(size -> {
            ticks.add(new Tick(size, Numbers.magnitude(size)));
            ticks.add(new Tick(-size, Compose.negated(Numbers.magnitude(size))));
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
