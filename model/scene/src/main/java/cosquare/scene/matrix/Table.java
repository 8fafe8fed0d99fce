package cosquare.scene.matrix;

import cosquare.algebra.matrix.Matrix;
import cosquare.scene.formula.Tex;
import cosquare.solve.working.Operation;
import cosquare.solve.working.Tableau;
import cosquare.teach.hand.HandFormulas;
import cosquare.teach.story.Handwork;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * adj(S) A S and S, ready to show. Building one typesets them, so do that off the JavaFX thread.
 *
 * @param name that of adj(S) A S, in LaTeX
 * @param matrices one at rest; with an operation, the matrix before, after the columns, and after the rows
 * @param transforms S at rest; with an operation, before and after it
 */
public record Table(
        String name,
        List<MatrixPicture> matrices,
        List<MatrixPicture> transforms,
        @Nullable Operation operation) {
    public static Table atRest(String name, Tableau tableau) {
        return new Table(
                named(name, tableau), pictures(tableau.matrix()), pictures(tableau.transform()), null);
    }

    public static Table of(String name, Handwork.Operated move) {
        Tableau before = move.before();
        Tableau after = before.after(move.operation());
        return new Table(
                named(name, after),
                pictures(before.matrix(), before.halfway(move.operation()), after.matrix()),
                pictures(before.transform(), after.transform()),
                move.operation());
    }

    private static String named(String name, Tableau tableau) {
        return name + Tex.adjoint("S", tableau.relation()) + "AS"
                + (Tex.isExact(tableau.matrix()) ? "" : "\\text{, rounded}");
    }

    private static List<MatrixPicture> pictures(Matrix... matrices) {
        return Arrays.stream(matrices)
                .map(matrix ->
                        MatrixPicture.of(HandFormulas.tidy(matrix), List.of()).prepared())
                .toList();
    }
}
