package cosquare.analysis.explore;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Spectra;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A smooth random path of congruences that starts at A: T = (I − X)⁻¹(I + X), where X wanders with ‖X‖ below 1. */
public final class Shake {
    /** In radians a second. Their ratios are irrational, so the path does not repeat. */
    private static final double[] RATES = {1, Math.sqrt(0.37), Math.sqrt(1.9)};

    /** The largest norm of each of the three terms of X. */
    private static final double SIZE = 0.2;

    private final DoubleMatrix start;
    private final Relation relation;
    private final List<DoubleMatrix> directions;

    public Shake(DoubleMatrix start, Relation relation, long seed) {
        this.start = start;
        this.relation = relation;
        Random random = new Random(seed);
        directions = Stream.generate(() -> DoubleMatrix.gaussian(start.rows(), random))
                .limit(RATES.length)
                .map(noise -> noise.scaled(new Rounded(SIZE / Spectra.norm(noise), 0)))
                .toList();
    }

    /** The matrix after so many seconds. */
    public DoubleMatrix at(double seconds) {
        DoubleMatrix x = directions.get(0).scaled(Gaussian.ZERO);
        for (int k = 0; k < RATES.length; k++) {
            x = x.plus(directions.get(k).scaled(new Rounded(Math.sin(RATES[k] * seconds), 0)));
        }
        return DoubleMatrix.of(start.congruence(
                x.shifted(Gaussian.ONE).solve(x.shifted(Gaussian.of(-1))).scaled(Gaussian.of(-1)), relation));
    }
}
