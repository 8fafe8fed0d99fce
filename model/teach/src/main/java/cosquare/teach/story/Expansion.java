package cosquare.teach.story;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Cancel;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.solve.working.Nearness;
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

    private Formula entry(int row, int column) {
        return Numbers.polynomial(
                List.of(form.get(row, column), flipped.get(row, column).negate()));
    }

    private Formula bracketed(int row, int column) {
        return Compose.bracketed(entry(row, column));
    }

    /** The entries of the matrix whose determinant this is. */
    public List<List<Formula>> pencil() {
        return IntStream.range(0, order)
                .mapToObj(r ->
                        IntStream.range(0, order).mapToObj(c -> entry(r, c)).toList())
                .toList();
    }

    /** The columns that the expansion needs. */
    private IntStream columns() {
        return IntStream.range(0, order).filter(c -> order == 2 || !entry(0, c).equals(Numbers.ZERO));
    }

    /** Past order 2, an equation for each Dₖ: the determinant without row 1 and column k. */
    public List<Formula> minors() {
        return order <= 2
                ? List.of()
                : columns()
                        .mapToObj(struck -> {
                            Formula whole = Numbers.polynomial(minors.get((minors.size() - 1) ^ 1 << struck)
                                    .entries());
                            int left = struck == 0 ? 1 : 0;
                            int right = struck == 2 ? 1 : 2;
                            return Formula.of(
                                    order == 3 ? "D_{‹1›} = ‹3›‹4› - ‹5›‹6› = ‹2›" : "D_{‹1›} = ‹2›",
                                    struck + 1,
                                    whole,
                                    bracketed(1, left),
                                    bracketed(2, right),
                                    bracketed(1, right),
                                    bracketed(2, left));
                        })
                        .toList();
    }

    /** The expansion, and the polynomial that it equals. */
    public Formula expanded() {
        List<Formula> terms = columns()
                .mapToObj(c -> Formula.of(
                        c % 2 == 0 ? "‹1›‹2›" : "-‹1›‹2›",
                        bracketed(0, c),
                        order == 2 ? bracketed(1, 1 - c) : Calculations.name("D", c)))
                .toList();
        Formula whole = Numbers.polynomial(coefficients());
        return order == 1 ? whole : Compose.joined(Operator.EQUALS, Compose.sum(terms), whole);
    }
}
