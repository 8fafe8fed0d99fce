package cosquare.analysis.explore;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Spectra;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.work.Cancel;
import java.util.List;
import java.util.stream.IntStream;

/** The set of x*Ax over unit vectors x, which is convex. */
public final class NumericalRange {
    private NumericalRange() {}

    /** Points on its boundary, counterclockwise; fewer for a larger matrix. */
    public static List<Rounded> boundary(DoubleMatrix a) {
        int count = a.rows() <= 8 ? 120 : a.rows() <= 64 ? 60 : 24;
        return IntStream.range(0, count)
                .mapToObj(k -> farthest(a, 2 * Math.PI * (k + 0.5) / count))
                .toList();
    }

    /** Its point that lies farthest in a direction: that of the top eigenvector of the turned Hermitian part. */
    public static Rounded farthest(DoubleMatrix a, double direction) {
        Cancel.check();
        DoubleMatrix x =
                Spectra.ofHermitianPart(a.scaled(Rounded.polar(1, -direction))).topVector();
        return x.star().times(a).times(x).get(0, 0);
    }
}
