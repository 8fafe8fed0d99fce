package cosquare.analysis.family;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.PivotedQr;
import cosquare.algebra.number.Scalar;
import cosquare.input.entry.Doubles;
import cosquare.input.entry.Entry;
import cosquare.solve.engine.Engine;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Options;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Computes the form along a line through a family.
 *
 * @param line the coordinates for a position on the line
 */
record Probe(Family family, Doubles entries, Function<Entry, List<Entry>> line) {
    Probe(Family family, Function<Entry, List<Entry>> line) {
        this(family, new Doubles(family.template()), line);
    }

    /**
     * The form at a position, in floating point. It has no blocks where the matrix has no value.
     *
     * @param degeneracy the larger, the more special
     * @param toLowerRank about the distance from A to a lower rank
     * @param gap the least relative distance between two eigenvalues
     */
    record Measurement(double at, List<Block> blocks, int degeneracy, double toLowerRank, double gap) {
        static Measurement of(double at, Decomposition form) {
            List<Scalar> values = new ArrayList<>();
            for (Eigenvalue eigenvalue : form.spectrum()) {
                values.add(eigenvalue.value().number());
                Optional.ofNullable(eigenvalue.mirror()).ifPresent(mirror -> values.add(mirror.number()));
            }
            double toLowerRank =
                    form.rank() == 0 ? 1 : new PivotedQr(DoubleMatrix.of(form.matrix())).sizes()[form.rank() - 1];
            return new Measurement(at, form.blocks(), Engine.degeneracy(form), toLowerRank, Probe.gap(values));
        }

        boolean isDefined() {
            return !blocks.isEmpty();
        }

        /** A size that falls to zero as the form nears a change. */
        double slack() {
            return toLowerRank * gap;
        }

        /** The blocks without their parameters. */
        List<String> shape() {
            return blocks.stream()
                    .map(block -> block.kind() + block.size())
                    .sorted()
                    .toList();
        }
    }

    Optional<Decomposition> solve(Entry position, Options.Method method) {
        return family.solve(line.apply(position), method);
    }

    /** Doubles are quick. Where they overflow on the way, the entries are evaluated in full. */
    Measurement read(double at) {
        List<Double> place = line.apply(Entry.of(at, 0)).stream()
                .map(entry -> entry.approximate().orElseThrow().real())
                .toList();
        return entries.at(family.numbers(place.get(0), place.get(place.size() - 1)))
                .flatMap(family::solve)
                .or(() -> solve(Entry.of(at, 0), Options.Method.FLOATING))
                .map(form -> Measurement.of(at, form))
                .orElse(new Measurement(at, List.of(), 0, Double.POSITIVE_INFINITY, 1));
    }

    /** The least distance between two of the numbers, relative to their sizes. It is at most 1. */
    static double gap(List<? extends Scalar> values) {
        double least = 1;
        for (int j = 0; j < values.size(); j++) {
            double x = values.get(j).real();
            double y = values.get(j).imag();
            for (int k = 0; k < j; k++) {
                double u = values.get(k).real();
                double v = values.get(k).imag();
                double squared = ((x - u) * (x - u) + (y - v) * (y - v)) / (2 * (x * x + y * y + u * u + v * v));
                least = squared < least ? squared : least;
            }
        }
        return Math.sqrt(least);
    }
}
