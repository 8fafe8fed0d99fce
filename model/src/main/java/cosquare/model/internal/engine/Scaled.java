package cosquare.model.internal.engine;

import cosquare.model.internal.form.Source;
import cosquare.model.internal.matrix.DoubleMatrix;
import cosquare.model.internal.matrix.Matrix;

/**
 * A in doubles of moderate size, whatever its own.
 *
 * @param moderate 4^power · A, which is congruent to A by 2^power · I
 */
record Scaled(Matrix original, DoubleMatrix moderate, int power) {
    /** Everyday sizes are left alone, so that the steps show the user's own numbers. */
    private static final int EVERYDAY_BITS = 8;

    static Scaled of(Source source) {
        Matrix original =
                source.doubles().map(Matrix.class::cast).orElseGet(() -> source.evaluate(128 + source.spanBits()));
        double size = original.log2Max();
        int power = Double.isFinite(size) && Math.abs(size) > EVERYDAY_BITS ? (int) Math.round(-size / 2) : 0;
        return new Scaled(original, DoubleMatrix.of(original.timesPowerOfTwo(2 * power)), power);
    }

    /** The transform of A, from that of the moderate matrix. */
    Matrix restore(Matrix transform) {
        return transform.timesPowerOfTwo(power);
    }
}
