package cosquare.analysis.family;

import cosquare.solve.engine.Engine;
import cosquare.solve.form.Options;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Finds where the form changes along a line: between two readings with different blocks, or at the bottom of a dip in the slack. */
final class Changes {
    private static final int MOST_CHANGES = 24;
    private static final int MOST_STEPS = 70;

    /** A short value is tried if it is within this part of the room about a change. */
    private static final double REACH = 1e-2;

    private final Probe probe;
    private final int usual;

    /** A form is special if its degeneracy is above the usual one. */
    Changes(Probe probe, int usual) {
        this.probe = probe;
        this.usual = usual;
    }

    /** The median degeneracy of readings that are evenly spread. */
    static int usual(List<Probe.Measurement> readings) {
        return readings.stream()
                .mapToInt(Probe.Measurement::degeneracy)
                .sorted()
                .toArray()[readings.size() / 2];
    }

    /** {@code step} gives, at a position, the spacing of the readings before any were added between them. */
    List<Sweep.Change> among(List<Probe.Measurement> grid, DoubleUnaryOperator step) {
        List<Probe.Measurement> found = locate(grid);
        List<Sweep.Change> changes = new ArrayList<>();
        for (Probe.Measurement reading : found) {
            double room = found.stream()
                    .mapToDouble(other -> Math.abs(other.at() - reading.at()))
                    .filter(distance -> distance > 0)
                    .reduce(step.applyAsDouble(reading.at()), Math::min);
            if (!isPole(reading, room)) {
                changes.add(name(reading, room));
            }
        }
        return List.copyOf(changes);
    }

    /** A special reading at each change, in order. */
    List<Probe.Measurement> locate(List<Probe.Measurement> grid) {
        List<Probe.Measurement> found = new ArrayList<>();
        for (int k = 0; k < grid.size() && found.size() < MOST_CHANGES; k++) {
            search(grid, k)
                    .filter(next -> found.isEmpty()
                            || !isSpecial(
                                    probe.read((found.get(found.size() - 1).at() + next.at()) / 2)))
                    .ifPresent(found::add);
        }
        return found;
    }

    boolean isSpecial(Probe.Measurement reading) {
        return reading.degeneracy() > usual;
    }

    private Optional<Probe.Measurement> search(List<Probe.Measurement> grid, int k) {
        Probe.Measurement before = grid.get(Math.max(k - 1, 0));
        Probe.Measurement here = grid.get(k);
        Probe.Measurement after = grid.get(Math.min(k + 1, grid.size() - 1));
        if (isSpecial(here)) {
            return Optional.of(here).filter(reading -> k == 0 || !isSpecial(before));
        }
        if (isSpecial(after) || !here.isDefined() || !after.isDefined()) {
            return Optional.empty();
        }
        if (!here.shape().equals(after.shape())) {
            return bisect(here, after);
        }
        boolean dip = here.slack() <= Math.min(before.slack(), after.slack())
                && here.slack() < 0.9 * Math.max(before.slack(), after.slack());
        return dip && !isSpecial(before) ? descend(before.at(), here, after.at()) : Optional.empty();
    }

    private Optional<Probe.Measurement> bisect(Probe.Measurement left, Probe.Measurement right) {
        double low = left.at();
        double high = right.at();
        for (int k = 0; k < MOST_STEPS; k++) {
            Probe.Measurement middle = probe.read((low + high) / 2);
            if (isSpecial(middle)) {
                return Optional.of(middle);
            }
            if (middle.shape().equals(left.shape())) {
                low = middle.at();
            } else {
                high = middle.at();
            }
        }
        return Optional.empty();
    }

    /** It stops when the dip turns out to have a floor. */
    private Optional<Probe.Measurement> descend(double from, Probe.Measurement start, double to) {
        Descent descent = new Descent(from, start.at(), start.slack(), to);
        for (int k = 0; k < MOST_STEPS && (k < 20 || descent.least() < start.slack() / 2); k++) {
            Probe.Measurement next = probe.read(descent.next());
            if (isSpecial(next)) {
                return Optional.of(next);
            }
            descent.accept(next.slack());
        }
        return Optional.empty();
    }

    /** Next to a division by zero, one entry dwarfs the rest and floating point sees a lower rank that is not there. */
    private boolean isPole(Probe.Measurement found, double room) {
        return ShortValues.near(found.at(), REACH * room)
                .anyMatch(value -> probe.solve(value, Options.Method.FLOATING).isEmpty());
    }

    private Sweep.Change name(Probe.Measurement found, double room) {
        return ShortValues.near(found.at(), REACH * room)
                .flatMap(value -> probe
                        .solve(value, Options.Method.AUTOMATIC)
                        .filter(form -> Engine.degeneracy(form) > usual)
                        .map(form -> new Sweep.Change(
                                value.approximate().orElseThrow().real(), value, form.blocks()))
                        .stream())
                .findFirst()
                .orElseGet(() -> {
                    Probe.Measurement centre = centre(found, room);
                    return new Sweep.Change(centre.at(), ShortValues.rounded(centre.at()), centre.blocks());
                });
    }

    /** The middle of the stretch that floating point takes for the change, where its verdict is clearest. */
    private Probe.Measurement centre(Probe.Measurement found, double room) {
        Probe.Measurement middle = probe.read((edge(found.at(), -room / 2) + edge(found.at(), room / 2)) / 2);
        return isSpecial(middle) ? middle : found;
    }

    private double edge(double inside, double reach) {
        double at = inside;
        for (double move = reach; at + move != at && Math.abs(move) > 1e-17 * Math.abs(reach); move /= 2) {
            at += isSpecial(probe.read(at + move)) ? move : 0;
        }
        return at;
    }
}
