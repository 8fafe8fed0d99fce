package cosquare.solve.certified;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.polynomial.Polynomial;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The variable t = μ − c, or t = 1 / (μ − c), in which a {@link Projector} works. The eigenspaces are the same in any. But its
 * powers cancel where roots are close beside the largest: a shift spreads a cluster, and an inversion tames a huge root.
 *
 * @param lostBits about how many bits cancel
 */
record Substitution(Gaussian centre, boolean inverted, double lostBits) {
    /** The starting precision allows for the loss of so many bits for each row. */
    private static final int ALLOWED_BITS = 8;

    private static final List<Gaussian> POLES =
            List.of(Gaussian.ONE, Gaussian.of(-1), Gaussian.of(2), Gaussian.of(-2), Gaussian.I, Gaussian.of(0, -1));

    /** μ itself if that serves, and otherwise the best of a few. The roots are all those of the polynomial, once each. */
    static Substitution choose(Polynomial characteristic, List<Scalar> roots) {
        int n = characteristic.degree();
        double[][] gaps = new double[roots.size()][roots.size()];
        for (int k = 0; k < gaps.length; k++) {
            for (int j = 0; j < k; j++) {
                gaps[k][j] = roots.get(k).subtract(roots.get(j)).log2Abs();
                gaps[j][k] = gaps[k][j];
            }
        }
        Substitution plain = of(Gaussian.ZERO, false, roots, gaps);
        if (plain.extraBits(n) == 0) {
            return plain;
        }
        Scalar mean = characteristic.coefficient(n - 1).divide(Gaussian.of(-n));
        int unit = (int) roots.stream()
                        .mapToDouble(root -> root.subtract(mean).log2Abs())
                        .max()
                        .orElseThrow()
                - 4;
        Gaussian centre = ((Gaussian) mean).timesPowerOfTwo(-unit).nearest().timesPowerOfTwo(unit);
        return Stream.concat(
                        Stream.of(plain, of(centre, false, roots, gaps)),
                        POLES.stream()
                                .filter(pole -> !characteristic.at(pole).isZero())
                                .map(pole -> of(pole, true, roots, gaps)))
                .min(Comparator.comparingInt(candidate -> candidate.extraBits(n)))
                .orElseThrow();
    }

    /** All sizes are logarithms. The vector for one root is the product of its gaps, summed from powers of the largest root. */
    private static Substitution of(Gaussian centre, boolean inverted, List<Scalar> roots, double[][] gaps) {
        double[] sizes = roots.stream()
                .mapToDouble(root -> (inverted ? -1 : 1) * root.subtract(centre).log2Abs())
                .toArray();
        double largest = Arrays.stream(sizes).max().orElseThrow();
        double most = 0;
        for (int k = 0; k < sizes.length; k++) {
            double lost = 0;
            for (int j = 0; j < sizes.length; j++) {
                lost += j == k ? 0 : largest - gaps[k][j] - (inverted ? sizes[k] + sizes[j] : 0);
            }
            most = Math.max(most, lost);
        }
        return new Substitution(centre, inverted, most);
    }

    /** The bits to add to the working precision at this order. */
    int extraBits(int order) {
        return Double.isFinite(lostBits) ? (int) Math.max(0, lostBits - ALLOWED_BITS * order) : 0;
    }

    Scalar at(Scalar root) {
        return inverted ? root.subtract(centre).inverse() : root.subtract(centre);
    }
}
