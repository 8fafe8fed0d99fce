package cosquare.teach.story;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.analysis.theory.Squares;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.style.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Real quadratic forms, written in their variables. */
public final class Quadratics {
    private Quadratics() {}

    /** x, y and z if they suffice, and otherwise x₁, x₂, …. */
    public static List<Formula> variables(int count) {
        return IntStream.range(0, count)
                .mapToObj(k -> (count <= 3 ? new Formula.Letter("xyz".substring(k, k + 1)) : Calculations.name("x", k))
                        .keyed(Key.of("variable", k)))
                .toList();
    }

    /** xᵀAx for a symmetric A, multiplied out. */
    public static Formula form(Matrix a, List<Formula> variables) {
        boolean exact = Numbers.isExact(a);
        List<Formula> terms = new ArrayList<>();
        for (int r = 0; r < a.rows(); r++) {
            for (int c = r; c < a.rows(); c++) {
                if (!a.get(r, c).mayBeZero()) {
                    terms.add(Compose.times(
                            Numbers.number(a.get(r, c).multiply(Gaussian.of(r == c ? 1 : 2)), exact),
                            Formula.of(r == c ? "‹1›^{2}" : "‹1›‹2›", variables.get(r), variables.get(c))));
                }
            }
        }
        return Compose.sum(terms);
    }

    public static Formula square(Scalar weight, Formula inside) {
        return Compose.times(Numbers.number(weight), Compose.power(inside, Formula.of(2)));
    }

    /** q as a sum of squares, in its own variables. */
    public static Formula equation(Squares squares) {
        return Formula.of(
                "q = ‹1›",
                squares(
                        squares.weights(),
                        squares.forms(),
                        variables(squares.forms().rows())));
    }

    /** The sum of each diagonal entry times the square of the linear form in that row of {@code forms}. */
    public static Formula squares(Matrix diagonal, Matrix forms, List<Formula> variables) {
        return Compose.sum(IntStream.range(0, diagonal.rows())
                .filter(k -> !diagonal.get(k, k).mayBeZero())
                .mapToObj(k -> square(
                        diagonal.get(k, k),
                        Calculations.combination(forms.rows(k, k + 1).transpose(), variables::get)))
                .toList());
    }
}
