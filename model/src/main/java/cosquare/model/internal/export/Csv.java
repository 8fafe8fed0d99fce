package cosquare.model.internal.export;

import cosquare.model.internal.explore.PhaseSweep;
import cosquare.model.internal.explore.Sweep;
import cosquare.model.internal.form.Block;
import cosquare.model.internal.form.CanonicalAngle;
import cosquare.model.internal.form.Value;
import cosquare.model.internal.number.Decimals;
import cosquare.model.internal.theory.Phases;
import cosquare.model.internal.trace.Decomposition;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tables as comma-separated values with one line of headings and decimal points. Fields are quoted as in RFC 4180, but lines end with LF. */
public final class Csv {
    private static final int DIGITS = 15;

    private Csv() {}

    /** The table of canonical angles. With no rays, as always under congruence, it is the headings alone. */
    public static String angles(Decomposition form) {
        StringBuilder csv = new StringBuilder("degrees,radians,re,im,order,multiplicity,certainty\n");
        for (CanonicalAngle row : CanonicalAngle.of(form.blocks())) {
            Value direction = row.direction();
            csv.append(line(
                    number(Math.toDegrees(direction.angle())),
                    number(direction.angle()),
                    number(direction.re().real()),
                    number(direction.im().real()),
                    row.order(),
                    row.multiplicity(),
                    form.certainty().name().toLowerCase(Locale.ROOT)));
        }
        return csv.toString();
    }

    /**
     * One line for each block at each value of a letter, with change = 1 where the form changes. The columns re
     * to log_modulus describe λ or μ, and are empty for a block that has neither.
     */
    public static String sweeps(List<Sweep> sweeps) {
        StringBuilder csv = new StringBuilder("parameter,value,change,kind,size,re,im,degrees,log_modulus\n");
        for (Sweep sweep : sweeps) {
            Map<Double, String> lines = new TreeMap<>();
            sweep.samples().forEach(sample -> lines.put(sample.at(), blocks(sweep, sample.at(), 0, sample.blocks())));
            sweep.changes().forEach(change -> lines.put(change.at(), blocks(sweep, change.at(), 1, change.blocks())));
            lines.values().forEach(csv::append);
        }
        return csv.toString();
    }

    /** Unwrapped degrees from the greatest down, with empty cells where there are fewer phases than rows. */
    public static String phases(PhaseSweep sweep) {
        StringBuilder csv = new StringBuilder(IntStream.rangeClosed(1, sweep.order())
                .mapToObj(k -> ",phase_" + k)
                .collect(Collectors.joining("", "value,class", "\n")));
        for (PhaseSweep.Sample sample : sweep.samples()) {
            List<Double> radians = sample.phases().map(Phases::radians).orElse(List.of());
            csv.append(line(
                    number(sample.at()),
                    sample.phases()
                            .map(phases -> phases.kind().name().toLowerCase(Locale.ROOT))
                            .orElse(""),
                    IntStream.range(0, sweep.order())
                            .mapToObj(k -> k < radians.size() ? number(Math.toDegrees(radians.get(k))) : "")
                            .collect(Collectors.joining(","))));
        }
        return csv.toString();
    }

    private static String blocks(Sweep sweep, double at, int change, List<Block> blocks) {
        StringBuilder lines = new StringBuilder();
        for (Block block : blocks) {
            String parameter = block.parameter()
                    .map(z -> String.join(
                            ",",
                            number(z.re().real()),
                            number(z.im().real()),
                            number(Math.toDegrees(z.angle())),
                            number(block instanceof Block.Ray ? 0 : z.number().log2Abs() * Math.log(2))))
                    .orElse(",,,");
            lines.append(line(sweep.letter(), number(at), change, block.kind(), block.size(), parameter));
        }
        return lines.toString();
    }

    private static String line(Object... cells) {
        return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(",", "", "\n"));
    }

    private static String number(double value) {
        return Decimals.text(
                BigDecimal.valueOf(value).round(new MathContext(DIGITS)).stripTrailingZeros());
    }
}
