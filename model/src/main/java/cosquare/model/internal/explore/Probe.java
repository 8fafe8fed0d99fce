package cosquare.model.internal.explore;

import cosquare.model.internal.engine.Engine;
import cosquare.model.internal.entry.Entries;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.form.Block;
import cosquare.model.internal.form.Eigenvalue;
import cosquare.model.internal.form.Options;
import cosquare.model.internal.form.Value;
import cosquare.model.internal.matrix.DoubleMatrix;
import cosquare.model.internal.matrix.PivotedQr;
import cosquare.model.internal.number.Scalar;
import cosquare.model.internal.trace.Decomposition;
import cosquare.model.internal.work.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Computes the form at one value of a letter. */
record Probe(Entries template, Map<String, Parameter> parameters, String letter, Parameter range, Options options) {
    /**
     * The form at a value, in floating point.
     *
     * @param degeneracy the larger, the more special; −1 where there is no form
     * @param slack a size that falls to zero as the form nears a change
     */
    record Reading(double at, List<Block> blocks, int degeneracy, double slack) {}

    /** Empty where the matrix has no value. */
    Optional<Decomposition> solve(Entry value, Options.Method method) {
        Map<String, Parameter> all = new HashMap<>(parameters);
        all.put(letter, range.with(value));
        try {
            return Optional.of(Engine.decompose(
                    Parameter.bind(template, all), options.withMethod(method).withGamma(false)));
        } catch (Refusal undefined) {
            return Optional.empty();
        }
    }

    Reading read(double at) {
        return solve(Entry.of(at, 0), Options.Method.FLOATING)
                .map(form -> new Reading(at, form.blocks(), Engine.degeneracy(form), slack(form)))
                .orElse(new Reading(at, List.of(), -1, Double.POSITIVE_INFINITY));
    }

    /** The least relative distance between two eigenvalues, times the distance from A to a lower rank. */
    private static double slack(Decomposition form) {
        List<Scalar> values = new ArrayList<>();
        for (Eigenvalue eigenvalue : form.spectrum()) {
            Value mirror = eigenvalue.mirror();
            values.addAll(
                    mirror == null
                            ? List.of(eigenvalue.value().number())
                            : List.of(eigenvalue.value().number(), mirror.number()));
        }
        double toLowerRank =
                form.rank() == 0 ? 1 : new PivotedQr(DoubleMatrix.of(form.matrix())).sizes()[form.rank() - 1];
        double least = 1;
        for (int j = 0; j < values.size(); j++) {
            for (Scalar other : values.subList(0, j)) {
                double scale = Math.max(other.log2Abs(), values.get(j).log2Abs());
                least = Math.min(
                        least, Math.pow(2, values.get(j).subtract(other).log2Abs() - scale));
            }
        }
        return toLowerRank * least;
    }
}
