package cosquare.model.internal.explore;

import cosquare.model.internal.engine.Engine;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.explore.Probe.Reading;
import cosquare.model.internal.explore.Sweep.Change;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.number.Gaussian;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds where a swept form changes: between two samples with different blocks, or at the bottom of a dip in the slack.
 * Two changes within one interval of the grid may be found as one, or missed.
 */
final class Changes {
    private static final int MOST_CHANGES = 24;
    private static final int MOST_STEPS = 70;
    private static final int LARGEST_DENOMINATOR = 100;
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    /** A short value is tried if it is within this part of an interval. Exact arithmetic then has the last word. */
    private static final double REACH = 1e-2;

    private final Probe probe;
    private final List<Reading> grid;
    private final double step;
    private final int usual;

    Changes(Probe probe, List<Reading> grid) {
        this.probe = probe;
        this.grid = grid;
        step = grid.get(1).at() - grid.get(0).at();
        int[] degeneracies =
                grid.stream().mapToInt(Reading::degeneracy).sorted().toArray();
        usual = degeneracies[degeneracies.length / 2];
    }

    List<Change> find() {
        List<Change> changes = new ArrayList<>();
        for (int k = 0; k < grid.size() && changes.size() < MOST_CHANGES; k++) {
            search(k)
                    .filter(found -> changes.stream().noneMatch(known -> Math.abs(known.at() - found.at()) < step / 2))
                    .filter(found -> !isPole(found))
                    .ifPresent(found -> changes.add(name(found)));
        }
        return List.copyOf(changes);
    }

    private boolean isSpecial(Reading reading) {
        return reading.degeneracy() > usual;
    }

    private Optional<Reading> search(int k) {
        Reading before = grid.get(Math.max(k - 1, 0));
        Reading here = grid.get(k);
        Reading after = grid.get(Math.min(k + 1, grid.size() - 1));
        if (isSpecial(here)) {
            return Optional.of(here).filter(reading -> k == 0 || !isSpecial(before));
        }
        if (isSpecial(after) || here.degeneracy() < 0 || after.degeneracy() < 0) {
            return Optional.empty();
        }
        if (!shape(here).equals(shape(after))) {
            return bisect(here, after);
        }
        boolean dip = here.slack() <= Math.min(before.slack(), after.slack())
                && here.slack() < 0.9 * Math.max(before.slack(), after.slack());
        return dip && !isSpecial(before) ? descend(before.at(), here, after.at()) : Optional.empty();
    }

    private static List<String> shape(Reading reading) {
        return reading.blocks().stream()
                .map(block -> block.kind() + block.size())
                .sorted()
                .toList();
    }

    private Optional<Reading> bisect(Reading left, Reading right) {
        double low = left.at();
        double high = right.at();
        for (int k = 0; k < MOST_STEPS; k++) {
            Reading middle = probe.read((low + high) / 2);
            if (isSpecial(middle)) {
                return Optional.of(middle);
            }
            if (shape(middle).equals(shape(left))) {
                low = middle.at();
            } else {
                high = middle.at();
            }
        }
        return Optional.empty();
    }

    /** Golden-section search, which stops when the dip turns out to have a floor. */
    private Optional<Reading> descend(double from, Reading start, double to) {
        double low = from;
        double high = to;
        Reading best = start;
        for (int k = 0; k < MOST_STEPS && (k < 20 || best.slack() < start.slack() / 2); k++) {
            boolean rightward = high - best.at() > best.at() - low;
            Reading next = probe.read(best.at() + GOLDEN * ((rightward ? high : low) - best.at()));
            if (isSpecial(next)) {
                return Optional.of(next);
            }
            boolean better = next.slack() < best.slack();
            double edge = better ? best.at() : next.at();
            low = rightward == better ? edge : low;
            high = rightward == better ? high : edge;
            best = better ? next : best;
        }
        return Optional.empty();
    }

    /** Next to a division by zero, one entry dwarfs the rest and floating point sees a lower rank that is not there. */
    private boolean isPole(Reading found) {
        return shortValues(found.at())
                .anyMatch(value -> probe.solve(value, Options.Method.FLOATING).isEmpty());
    }

    private Change name(Reading found) {
        return shortValues(found.at())
                .filter(value -> Math.abs(value.approximate().orElseThrow().real() - found.at()) <= REACH * step)
                .flatMap(value -> probe
                        .solve(value, Options.Method.AUTOMATIC)
                        .filter(form -> Engine.degeneracy(form) > usual)
                        .map(form ->
                                new Change(value.approximate().orElseThrow().real(), value, form.blocks()))
                        .stream())
                .findFirst()
                .orElseGet(() -> rounded(centre(found)));
    }

    /** The middle of the stretch that floating point takes for the change, where its verdict is clearest. */
    private Reading centre(Reading found) {
        Reading middle = probe.read((edge(found.at(), -step / 2) + edge(found.at(), step / 2)) / 2);
        return isSpecial(middle) ? middle : found;
    }

    private double edge(double inside, double reach) {
        double at = inside;
        for (double move = reach; at + move != at && Math.abs(move) > 1e-17 * step; move /= 2) {
            at += isSpecial(probe.read(at + move)) ? move : 0;
        }
        return at;
    }

    /** Written with 17 digits, so that it is taken as rounded data. */
    private static Change rounded(Reading reading) {
        return new Change(
                reading.at(),
                Entry.of(new BigDecimal(reading.at())
                        .round(new MathContext(17))
                        .toString()
                        .replace('E', 'e')),
                reading.blocks());
    }

    /** The simplest fraction, multiple of π and square root of a fraction near a number. */
    private Stream<Entry> shortValues(double x) {
        return Stream.of(
                        fraction(x, 1).map(Entry::of),
                        fraction(x / Math.PI, 1 / Math.PI).map(Parameter::multipleOfPi),
                        fraction(x * x, 2 * Math.abs(x))
                                .map(square -> Entry.of((x < 0 ? "-" : "") + "sqrt(" + square + ")")))
                .flatMap(Optional::stream);
    }

    private Optional<Gaussian> fraction(double x, double slope) {
        return Stream.of(1e-8, REACH * step)
                .flatMap(reach -> IntStream.rangeClosed(1, LARGEST_DENOMINATOR)
                        .filter(below ->
                                Math.abs(x) < 1e12 && Math.abs(x - Math.rint(x * below) / below) <= reach * slope)
                        .mapToObj(below -> Gaussian.of(Math.round(x * below), 0, below)))
                .findFirst();
    }
}
