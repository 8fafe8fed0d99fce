package cosquare.model.internal.explore;

import cosquare.model.internal.engine.Engine;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.theory.Phases;
import cosquare.model.internal.work.Cancel;
import cosquare.model.internal.work.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The phases of a matrix as one letter runs over a range, in floating point, with their centre kept continuous. */
public record PhaseSweep(String letter, int order, List<Sample> samples) {
    private static final int INTERVALS = 200;

    /** An interval is halved, at most so often, while the phases move by more than this across it, or end in it. */
    private static final int HALVINGS = 7;

    private static final double SMOOTH = Math.toRadians(4);

    /** It has no phases where the matrix has none, or has no value. */
    public record Sample(double at, Optional<Phases> phases) {}

    /** The template must have no other letter. A logarithmic range must be positive. */
    public static PhaseSweep of(
            Entries template, String letter, Parameter range, boolean logarithmic, Options options) {
        if (template.withoutProblems().order() > Engine.LARGEST_CERTIFIED) {
            throw new Refusal("A parameter is swept only up to the limit of order " + Engine.LARGEST_CERTIFIED + ".");
        }
        if (logarithmic && range.low() <= 0) {
            throw new Refusal("A logarithmic sweep must start above 0.");
        }
        Options floating = options.withRelation(Relation.STAR).withMethod(Options.Method.FLOATING);
        DoubleFunction<Sample> read = share -> {
            double at = share == 1
                    ? range.high()
                    : logarithmic
                            ? range.low() * Math.pow(range.high() / range.low(), share)
                            : range.low() + share * (range.high() - range.low());
            Cancel.check();
            try {
                return new Sample(
                        at,
                        Phases.of(Engine.decompose(template.with(Map.of(letter, Entry.of(at, 0))), floating)
                                .blocks()));
            } catch (Refusal noValue) {
                return new Sample(at, Optional.empty());
            }
        };
        List<Sample> samples = new ArrayList<>(List.of(read.apply(0)));
        for (int k = 0; k < INTERVALS; k++) {
            extend(
                    samples,
                    read,
                    (double) k / INTERVALS,
                    (k + 1.0) / INTERVALS,
                    read.apply((k + 1.0) / INTERVALS),
                    HALVINGS);
        }
        return new PhaseSweep(letter, template.order(), List.copyOf(samples));
    }

    private static void extend(
            List<Sample> samples, DoubleFunction<Sample> read, double from, double to, Sample end, int halvings) {
        Optional<Phases> last = samples.get(samples.size() - 1).phases;
        Optional<Phases> known = IntStream.iterate(samples.size() - 1, k -> k >= 0, k -> k - 1)
                .mapToObj(samples::get)
                .flatMap(sample -> sample.phases.stream())
                .findFirst();
        Optional<Phases> next = end.phases.map(
                phases -> known.map(before -> phases.near(before.centre())).orElse(phases));
        boolean rough = last.isPresent() != next.isPresent()
                || (last.isPresent()
                        && next.isPresent()
                        && Math.abs(last.get().centre() - next.get().centre())
                                        + Math.abs(last.get().spread()
                                                        - next.get().spread())
                                                / 2
                                > SMOOTH);
        if (rough && halvings > 0) {
            double middle = (from + to) / 2;
            extend(samples, read, from, middle, read.apply(middle), halvings - 1);
            extend(samples, read, middle, to, end, halvings - 1);
        } else {
            samples.add(new Sample(end.at, next));
        }
    }
}
