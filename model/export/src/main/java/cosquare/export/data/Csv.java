package cosquare.export.data;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Coordinates;
import cosquare.algebra.number.Decimals;
import cosquare.analysis.family.FormMap;
import cosquare.analysis.family.Survey;
import cosquare.analysis.family.Sweep;
import cosquare.analysis.theory.FormKind;
import cosquare.analysis.theory.Phases;
import cosquare.scene.figure.Chart;
import cosquare.solve.form.Block;
import cosquare.solve.form.CanonicalAngle;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.words.KindWords;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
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

    /** The numbers behind a chart: the phases of a sweep, its blocks under congruence, or the kinds of a map. */
    public static String of(Survey survey) {
        if (survey instanceof Sweep sweep) {
            return sweep.family().options().relation() == Relation.STAR ? phases(sweep) : sweeps(List.of(sweep));
        }
        return map((FormMap) survey);
    }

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
                    Integer.toString(row.order()),
                    Integer.toString(row.multiplicity()),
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
    private static String phases(Sweep sweep) {
        int order = sweep.family().template().order();
        StringBuilder csv = new StringBuilder(IntStream.rangeClosed(1, order)
                .mapToObj(k -> ",phase_" + k)
                .collect(Collectors.joining("", "value,class", "\n")));
        for (Sweep.Sample sample : sweep.samples()) {
            List<Double> radians = sample.phases().map(Phases::radians).orElse(List.of());
            csv.append(line(
                    number(sample.at()),
                    sample.phases()
                            .map(phases -> phases.kind().name().toLowerCase(Locale.ROOT))
                            .orElse(""),
                    IntStream.range(0, order)
                            .mapToObj(k -> k < radians.size() ? number(Math.toDegrees(radians.get(k))) : "")
                            .collect(Collectors.joining(","))));
        }
        return csv.toString();
    }

    /** One line for each node of a map, under the names of its two coordinates. */
    private static String map(FormMap map) {
        StringBuilder csv =
                new StringBuilder(line(map.family().name(0), map.family().name(1), "kind"));
        Map<FormKind, String> kinds = new HashMap<>();
        for (FormMap.GridPoint node : map.nodes()) {
            csv.append(line(
                    number(node.place().x()),
                    number(node.place().y()),
                    kinds.computeIfAbsent(
                            node.kind(), kind -> '"' + KindWords.of(kind).plain() + '"')));
        }
        return csv.toString();
    }

    /** One line for each place of each curve, in the axes' units: radians for an angle. */
    public static String curves(Chart chart) {
        StringBuilder csv = new StringBuilder("curve,x,y\n");
        for (int k = 0; k < chart.curves().size(); k++) {
            for (Coordinates place : chart.curves().get(k).places()) {
                csv.append(line(Integer.toString(k + 1), number(place.x()), number(place.y())));
            }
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
            lines.append(line(
                    sweep.family().name(0),
                    number(at),
                    Integer.toString(change),
                    block.kind(),
                    Integer.toString(block.size()),
                    parameter));
        }
        return lines.toString();
    }

    private static String line(String... cells) {
        return String.join(",", cells) + "\n";
    }

    private static String number(double value) {
        return Decimals.text(
                BigDecimal.valueOf(value).round(new MathContext(DIGITS)).stripTrailingZeros());
    }
}
