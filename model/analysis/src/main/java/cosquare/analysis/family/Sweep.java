package cosquare.analysis.family;

import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Coordinates;
import cosquare.algebra.number.Rounded;
import cosquare.analysis.theory.Phases;
import cosquare.input.entry.Entry;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Block;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The form of a matrix as one of its letters runs over its range.
 *
 * @param samples by ascending position, closer together where the form moves fast or nears a change
 * @param changes the points where the form is more degenerate than on either side
 */
public record Sweep(Family family, List<Sample> samples, List<Change> changes, List<Branch> branches)
        implements Survey {
    private static final int INTERVALS = 160;
    private static final int MOST_HALVINGS = 14;
    private static final int MOST_SAMPLES = 1500;

    /** How far λ, or μ on its sphere, may move from one sample to the next: about 3°. */
    private static final double SMOOTH = 0.05;

    /**
     * The form at one position. It has no blocks where the matrix has no value, as at a division by zero.
     *
     * @param centre the angle about which its rays are unwrapped: that of the phases, carried on where there are none
     */
    public record Sample(double at, List<Block> blocks, double centre, Optional<Phases> phases) {
        /** The angle that is equal to this one and within half a turn of the centre. */
        public double unwrapped(double angle) {
            return angle + 2 * Math.PI * Math.rint((centre + 1e-6 - angle) / (2 * Math.PI));
        }
    }

    /** {@code value} is exact if a short one was found and verified, and otherwise the nearest double. */
    public record Change(double at, Entry value, List<Block> blocks) {}

    /** Throws {@link Refusal} for a bad entry, or past order 64. */
    public static Sweep of(Family family) {
        family.check(Engine.LARGEST_CERTIFIED, "A parameter is swept");
        Parameter range = family.range(0);
        Probe probe = new Probe(family, List::of);
        List<Probe.Measurement> grid = IntStream.rangeClosed(0, INTERVALS)
                .mapToObj(k -> probe.read(range.position((double) k / INTERVALS)))
                .toList();
        Changes search = new Changes(probe, Changes.usual(grid));
        for (int pass = 0; pass < MOST_HALVINGS; pass++) {
            grid = halved(grid, probe, search);
        }
        List<Change> changes = search.among(grid, at -> range.position(range.share(at) + 1.0 / INTERVALS) - at);
        List<Sample> samples = unwrapped(grid, family.options().relation());
        // A special form stands alone, and would cut the branches that pass through it.
        List<Probe.Measurement> all = grid;
        List<Sample> ordinary = IntStream.range(0, all.size())
                .filter(k -> !search.isSpecial(all.get(k)))
                .mapToObj(samples::get)
                .toList();
        return new Sweep(family, samples, changes, Branch.of(ordinary));
    }

    /** With a reading in the middle of each interval in which something happens. */
    private static List<Probe.Measurement> halved(List<Probe.Measurement> grid, Probe probe, Changes search) {
        double[] slack = grid.stream()
                .mapToDouble(reading -> search.isSpecial(reading) ? 0 : reading.slack())
                .toArray();
        List<Probe.Measurement> finer = new ArrayList<>(List.of(grid.get(0)));
        for (int k = 1; k < grid.size(); k++) {
            Probe.Measurement left = grid.get(k - 1);
            Probe.Measurement right = grid.get(k);
            boolean rough = isDip(slack, k - 1)
                    || isDip(slack, k)
                    || !left.shape().equals(right.shape())
                    || Math.max(movement(left, right), movement(right, left)) > SMOOTH;
            if (rough && finer.size() + grid.size() - k < MOST_SAMPLES) {
                finer.add(probe.read((left.at() + right.at()) / 2));
            }
            finer.add(right);
        }
        return finer;
    }

    private static boolean isDip(double[] slack, int k) {
        double before = slack[Math.max(k - 1, 0)];
        double after = slack[Math.min(k + 1, slack.length - 1)];
        return slack[k] <= Math.min(before, after) && slack[k] < 0.8 * Math.max(before, after);
    }

    /** The farthest that a parameter of one form is from those of the other, on the Riemann sphere. */
    private static double movement(Probe.Measurement from, Probe.Measurement to) {
        List<Rounded> targets = parameters(to);
        return parameters(from).stream()
                .mapToDouble(z -> targets.stream()
                        .mapToDouble(w ->
                                2 * Rounded.of(z.subtract(w)).abs() / Math.hypot(1, z.abs()) / Math.hypot(1, w.abs()))
                        .min()
                        .orElse(0))
                .max()
                .orElse(0);
    }

    private static List<Rounded> parameters(Probe.Measurement reading) {
        return reading.blocks().stream()
                .flatMap(block -> block.parameter().stream())
                .map(value -> Rounded.of(value.number()))
                .toList();
    }

    /** The phases add up to arg det A, which goes on where they stop. So their centre is carried across a gap by it. */
    private static List<Sample> unwrapped(List<Probe.Measurement> grid, Relation relation) {
        List<Sample> samples = new ArrayList<>();
        OptionalDouble centre = OptionalDouble.empty();
        double turning = 0;
        for (Probe.Measurement reading : grid) {
            int rank = reading.blocks().stream()
                    .filter(block -> !(block instanceof Block.Singular))
                    .mapToInt(Block::size)
                    .sum();
            if (rank > 0) {
                double next = reading.blocks().stream()
                        .mapToDouble(Sweep::argumentOfDeterminant)
                        .sum();
                if (centre.isPresent()) {
                    centre = OptionalDouble.of(
                            centre.getAsDouble() + Math.IEEEremainder(next - turning, 2 * Math.PI) / rank);
                }
                turning = next;
            }
            Optional<Phases> phases = relation == Relation.STAR ? Phases.of(reading.blocks()) : Optional.empty();
            if (phases.isPresent()) {
                phases = centre.isPresent() ? Optional.of(phases.get().near(centre.getAsDouble())) : phases;
                centre = OptionalDouble.of(phases.get().centre());
            }
            samples.add(new Sample(reading.at(), reading.blocks(), centre.orElse(0), phases));
        }
        return List.copyOf(samples);
    }

    private static double argumentOfDeterminant(Block block) {
        int half = block.size() / 2;
        return block.parameter()
                .map(value -> half * Math.PI
                        + value.number().argument() * (block instanceof Block.Pair ? half : block.size()))
                .orElse(0.0);
    }

    /** The sample that is nearest to a position. */
    public Sample near(double at) {
        return Collections.min(samples, Comparator.comparingDouble(sample -> Math.abs(sample.at - at)));
    }

    @Override
    public Map<String, Parameter> snapped(Coordinates place, double reach) {
        return changeNear(place.x(), reach).orElseGet(() -> family.near(place));
    }

    /** The letter's value at the nearest change of form, if one is within this share of the range. */
    public Optional<Map<String, Parameter>> changeNear(double position, double reach) {
        Parameter range = family.range(0);
        ToDoubleFunction<Change> distance = change -> Math.abs(range.share(change.at) - range.share(position));
        return changes.stream()
                .filter(change -> distance.applyAsDouble(change) < reach)
                .min(Comparator.comparingDouble(distance))
                .map(change -> family.at(List.of(change.value)));
    }
}
