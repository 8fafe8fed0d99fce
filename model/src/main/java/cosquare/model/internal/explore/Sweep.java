package cosquare.model.internal.explore;

import cosquare.model.internal.engine.Engine;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.form.Block;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.work.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The form of a matrix as one of its letters runs over its range, in floating point.
 *
 * @param samples by ascending value, closer together near the changes
 * @param changes the points where the form is more degenerate than on either side
 */
public record Sweep(String letter, Parameter range, List<Sample> samples, List<Change> changes) {
    private static final int INTERVALS = 160;
    private static final int CLOSER_SAMPLES = 4;

    /** The form at one value. It has no blocks where the matrix has no value, as at a division by zero. */
    public record Sample(double at, List<Block> blocks) {}

    /** {@code value} is exact if a short one was found and verified, and otherwise the nearest double. */
    public record Change(double at, Entry value, List<Block> blocks) {}

    /** The other letters keep their values. Throws {@link Refusal} for a bad entry, or past order 64. */
    public static Sweep of(Entries template, Map<String, Parameter> parameters, String letter, Options options) {
        if (template.withoutProblems().order() > Engine.LARGEST_CERTIFIED) {
            throw new Refusal("A parameter is swept only up to the limit of order " + Engine.LARGEST_CERTIFIED + ".");
        }
        Parameter range = parameters.getOrDefault(letter, Parameter.initial(letter));
        Probe probe = new Probe(template, parameters, letter, range, options);
        double step = (range.high() - range.low()) / INTERVALS;
        List<Probe.Reading> grid = IntStream.rangeClosed(0, INTERVALS)
                .mapToObj(k -> probe.read(range.low() + k * step))
                .toList();
        List<Change> changes = new Changes(probe, grid).find();
        List<Probe.Reading> all = new ArrayList<>(grid);
        for (Change change : changes) {
            // Eigenvalues meet like a square root, which the grid alone would cut short.
            for (int k = 1; k <= CLOSER_SAMPLES; k++) {
                for (double at : new double[] {change.at - step / Math.pow(4, k), change.at + step / Math.pow(4, k)}) {
                    if (at > range.low() && at < range.high()) {
                        all.add(probe.read(at));
                    }
                }
            }
        }
        all.sort(Comparator.comparingDouble(Probe.Reading::at));
        return new Sweep(
                letter,
                range,
                all.stream()
                        .map(reading -> new Sample(reading.at(), reading.blocks()))
                        .toList(),
                changes);
    }
}
