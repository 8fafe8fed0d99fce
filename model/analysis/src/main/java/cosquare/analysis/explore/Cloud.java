package cosquare.analysis.explore;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.matrix.Schur;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Undecided;
import cosquare.analysis.theory.FormKind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * The cosquares of A + εE, for random E with the norm of A. The same E serve every ε.
 *
 * @param values all their eigenvalues
 * @param met how often each kind of form came up, the commonest first
 */
public record Cloud(List<Rounded> values, List<Map.Entry<FormKind, Integer>> met) {
    /** About this many eigenvalues in all. */
    private static final int POINTS = 900;

    public static Cloud of(DoubleMatrix a, double epsilon, Relation relation) {
        Random random = new Random(1);
        List<Rounded> values = new ArrayList<>();
        Map<FormKind, Integer> met = new LinkedHashMap<>();
        for (int trial = 0; trial < Math.max(2, POINTS / a.rows()); trial++) {
            DoubleMatrix noise = DoubleMatrix.gaussian(a.rows(), random);
            DoubleMatrix near = a.plus(noise.scaled(new Rounded(epsilon * a.norm() / noise.norm(), 0)));
            try {
                List<Rounded> spectrum =
                        Schur.eigenvalues(DoubleMatrix.of(near.adjoint(relation).solve(near)));
                values.addAll(spectrum);
                met.merge(
                        FormKind.generic(a.rows(), FormKind.pairsAmong(spectrum, relation), relation), 1, Integer::sum);
            } catch (Undecided singular) {
                // A singular matrix has no cosquare, and adds no points.
            }
        }
        return new Cloud(
                values,
                met.entrySet().stream()
                        .sorted(Map.Entry.<FormKind, Integer>comparingByValue().reversed())
                        .toList());
    }
}
