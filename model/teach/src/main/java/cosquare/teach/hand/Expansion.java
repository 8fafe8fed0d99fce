package cosquare.teach.hand;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Cancel;
import cosquare.scene.formula.Tex;
import cosquare.scene.style.Ink;
import cosquare.solve.working.Nearness;
import cosquare.teach.story.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** det(B − z·adj B), expanded along its first row. A polynomial is the row of its coefficients, constant first. */
public final class Expansion {
    private final Matrix form;
    private final Matrix flipped;
    private final int order;

    /** By the set of columns, the determinant of as many last rows. */
    private final List<Matrix> minors = new ArrayList<>();

    /** The work doubles with each row. */
    public Expansion(Matrix form, Relation relation) {
        this.form = form;
        flipped = form.adjoint(relation);
        order = form.rows();
        minors.add(Matrix.identity(order + 1).block(0, 1, 0, order + 1));
        for (int columns = 1; columns < 1 << order; columns++) {
            Cancel.check();
            minors.add(expanded(columns));
        }
    }

    private Matrix expanded(int columns) {
        int row = order - Integer.bitCount(columns);
        Scalar[] sum = Collections.<Scalar>nCopies(order + 1, Gaussian.ZERO).toArray(Scalar[]::new);
        Scalar sign = Gaussian.ONE;
        for (int c = 0; c < order; c++) {
            if ((columns >> c & 1) == 1) {
                Matrix minor = minors.get(columns ^ 1 << c);
                for (int k = 0; k < order - row; k++) {
                    Scalar term = sign.multiply(minor.get(0, k));
                    sum[k] = Nearness.sum(sum[k], term.multiply(form.get(row, c)));
                    sum[k + 1] = Nearness.sum(
                            sum[k + 1], term.multiply(flipped.get(row, c)).negate());
                }
                sign = sign.negate();
            }
        }
        return Matrix.of(1, order + 1, (r, k) -> sum[k]);
    }

    /** The coefficients of the determinant, constant first. */
    public List<Scalar> coefficients() {
        return minors.get(minors.size() - 1).entries();
    }

    private String entry(int row, int column) {
        return Tex.polynomial(
                List.of(form.get(row, column), flipped.get(row, column).negate()));
    }

    private String bracketed(int row, int column) {
        return "\\left(" + entry(row, column) + "\\right)";
    }

    /** {@code name} is the letter of the matrix, and {@code adjoint} that of its adjoint. */
    List<Line> lines(String name, String adjoint) {
        boolean exact = Tex.isExact(form);
        List<Line> lines = new ArrayList<>();
        lines.add(Line.of(
                name + " - z" + adjoint + Tex.equality(exact),
                Tex.matrix(IntStream.range(0, order)
                        .mapToObj(r -> IntStream.range(0, order)
                                .mapToObj(c -> entry(r, c))
                                .toList())
                        .toList())));
        List<String> terms = new ArrayList<>();
        for (int c = 0; c < order && order > 1; c++) {
            if (order == 2 || !entry(0, c).equals("0")) {
                terms.add((c % 2 == 1 ? "{-}\\;" : terms.isEmpty() ? "" : "{+}\\;")
                        + bracketed(0, c)
                        + (order == 2 ? bracketed(1, 1 - c) : HandFormulas.name("D", c)));
                if (order > 2) {
                    lines.add(minor(c, exact));
                }
            }
        }
        Line whole =
                Line.of("\\det" + (terms.isEmpty() ? "" : Tex.equality(exact))).and(terms, Ink.TEXT);
        lines.add(whole.and(polynomial(coefficients())));
        return lines;
    }

    private Line minor(int struck, boolean exact) {
        Line line = Line.of(HandFormulas.name("D", struck));
        if (order == 3) {
            int left = struck == 0 ? 1 : 0;
            int right = struck == 2 ? 1 : 2;
            line = line.and(Tex.equality(exact) + bracketed(1, left) + bracketed(2, right))
                    .and("{-}\\;" + bracketed(1, right) + bracketed(2, left));
        }
        return line.and(polynomial(minors.get((minors.size() - 1) ^ 1 << struck).entries()));
    }

    private static String polynomial(List<Scalar> coefficients) {
        return Tex.equality(coefficients.stream().allMatch(Tex::isExact)) + Tex.polynomial(coefficients);
    }
}
