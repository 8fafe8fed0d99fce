package cosquare.solve.floating;

import cosquare.algebra.number.Rounded;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * Shows that A itself has the structure of C, when S is too ill-conditioned for {@link Fit#distance} to show that a matrix
 * near it has. A is congruent to C + R. With simple eigenvalues, the pencil of C and adj(C) is a permuted diagonal one, so R
 * moves each eigenvalue by at most about ‖R‖ in the chordal metric. While none can meet another or 0, no kind or sign changes.
 */
public final class Separation {
    /** A Jordan block that rounding has burst has gaps of about ‖R‖ itself, and must not pass. */
    private static final double MARGIN = 1e4;

    private Separation() {}

    /** Whether the form is nonsingular, with simple eigenvalues that lie far apart beside the residual. */
    public static boolean outweighs(List<Eigenvalue> spectrum, int order, double residual) {
        List<Rounded> points = new ArrayList<>();
        for (Eigenvalue eigenvalue : spectrum) {
            points.add(Rounded.of(eigenvalue.value().number()));
            Value mirror = eigenvalue.mirror();
            if (mirror != null) {
                points.add(Rounded.of(mirror.number()));
            }
        }
        if (points.size() < order) {
            return false;
        }
        points.add(new Rounded(0, 0));
        double[] lifts =
                points.stream().mapToDouble(z -> Math.hypot(1, z.abs())).toArray();
        for (int k = 0; k < points.size(); k++) {
            for (int j = 0; j < k; j++) {
                // The larger part of the gap is at most its modulus.
                double gap = Math.max(
                        Math.abs(points.get(j).real() - points.get(k).real()),
                        Math.abs(points.get(j).imag() - points.get(k).imag()));
                double chord = gap / lifts[j] / lifts[k];
                if (!(chord > MARGIN * residual)) {
                    return false;
                }
            }
        }

        return true;
    }

    /** Whether C is a nonsingular multiple of a self-adjoint matrix, and R is too small to change a sign of it. */
    public static boolean keepsInertia(List<Eigenvalue> spectrum, int order, double residual) {
        return spectrum.size() == 1
                && !spectrum.get(0).isPair()
                && spectrum.get(0).sizes().size() == order
                && MARGIN * residual < 1;
    }
}
