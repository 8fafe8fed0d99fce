package cosquare.model.internal.explore;

import cosquare.model.internal.matrix.DoubleMatrix;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.matrix.Schur;
import cosquare.model.internal.number.Rounded;
import cosquare.model.internal.number.Undecided;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** The spectra of the cosquares of A + εE, for random E with the norm of A. The same E serve every ε. */
public final class Cloud {
    /** About this many eigenvalues in all. */
    private static final int POINTS = 900;

    private Cloud() {}

    public static List<Rounded> of(DoubleMatrix a, double epsilon, Relation relation) {
        Random random = new Random(1);
        List<Rounded> values = new ArrayList<>();
        for (int trial = 0; trial < Math.max(2, POINTS / a.rows()); trial++) {
            DoubleMatrix noise = DoubleMatrix.gaussian(a.rows(), random);
            DoubleMatrix near = a.plus(noise.scaled(new Rounded(epsilon * a.norm() / noise.norm(), 0)));
            try {
                values.addAll(
                        Schur.eigenvalues(DoubleMatrix.of(near.adjoint(relation).solve(near))));
            } catch (Undecided singular) {
                // A singular matrix has no cosquare, and adds no points.
            }
        }
        return values;
    }
}
