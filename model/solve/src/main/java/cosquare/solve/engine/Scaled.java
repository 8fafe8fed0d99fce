package cosquare.solve.engine;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Scaling;
import cosquare.algebra.matrix.Source;
import java.util.Arrays;

/**
 * A in doubles of moderate size, whatever its own.
 *
 * @param moderate D A D, which is congruent to A without any rounding
 */
record Scaled(Matrix original, DoubleMatrix moderate, Scaling scaling) {
    /** Everyday sizes and gradings are left alone, so that the steps show the user's own numbers. */
    private static final int EVERYDAY_BITS = 8;

    /** A row and column this far below the largest entry may be rounding, and are not magnified. */
    private static final int ROUNDING_BITS = 46;

    private static final int BALANCING_SWEEPS = 12;

    /** Lines whose sizes lie within this factor have no grading to find. */
    private static final double ALIKE = 4;

    /** With D a multiple of I. */
    static Scaled of(Source source) {
        Matrix original =
                source.doubles().map(Matrix.class::cast).orElseGet(() -> source.evaluate(128 + source.spanBits()));
        double size = original.log2Max();
        Scaling scaling = Scaling.uniform(
                original.rows(),
                Double.isFinite(size) && Math.abs(size) > EVERYDAY_BITS ? (int) Math.round(-size / 2) : 0);
        return new Scaled(original, DoubleMatrix.of(scaling.congruence(original)), scaling);
    }

    /** With the largest entry in each row and its column brought near 1, so that a small row is not taken for zero. */
    Scaled balanced() {
        int n = moderate.rows();
        double[] factors = new double[n];
        Arrays.fill(factors, 1);
        double[] initial = lineSizes(factors);
        var range = Arrays.stream(initial).summaryStatistics();
        if (range.getMax() <= ALIKE * range.getMin()) {
            return this;
        }
        double floor = Math.scalb(range.getMax(), -ROUNDING_BITS);
        for (int sweep = 0; sweep < BALANCING_SWEEPS; sweep++) {
            double[] sizes = lineSizes(factors);
            double usual = Arrays.stream(factors).min().orElse(1);
            Arrays.setAll(factors, k -> initial[k] > floor ? factors[k] / Math.sqrt(sizes[k]) : usual);
        }
        int[] powers = Arrays.stream(factors).mapToInt(Math::getExponent).toArray();
        var spread = Arrays.stream(powers).summaryStatistics();
        if (spread.getMax() - spread.getMin() <= EVERYDAY_BITS) {
            return this;
        }
        Scaling more = new Scaling(Arrays.stream(powers).boxed().toList());
        return new Scaled(original, DoubleMatrix.of(more.congruence(moderate)), scaling.times(more));
    }

    private double[] lineSizes(double[] factors) {
        double[] sizes = new double[factors.length];
        for (int r = 0; r < sizes.length; r++) {
            for (int c = 0; c < sizes.length; c++) {
                double size = factors[r]
                        * factors[c]
                        * Math.max(Math.abs(moderate.real(r, c)), Math.abs(moderate.imag(r, c)));
                sizes[r] = Math.max(sizes[r], size);
                sizes[c] = Math.max(sizes[c], size);
            }
        }
        return sizes;
    }
}
