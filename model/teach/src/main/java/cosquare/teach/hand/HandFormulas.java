package cosquare.teach.hand;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.scene.formula.Tex;
import cosquare.scene.style.Ink;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.Operation;
import cosquare.teach.story.Line;
import java.util.ArrayList;
import java.util.List;

/** Writes operations and calculations in LaTeX, as they would stand on paper. */
public final class HandFormulas {

    private HandFormulas() {}

    /** Column or row {@code index}, counted from 0, with the letter c or r. */
    public static String name(String letter, int index) {
        return letter + "_{" + (index + 1) + "}";
    }

    /** Such as c₂ ← c₂ − ½c₁. */
    public static String operation(Operation operation, String letter) {
        return operation(operation, letter, Tex.coefficient(Tex.number(operation.factor())));
    }

    /** With other LaTeX in the place of the factor. */
    public static String operation(Operation operation, String letter, String factor) {
        String to = name(letter, operation.to());
        String from = name(letter, operation.from());
        if (operation instanceof Operation.Swap) {
            return to + " \\leftrightarrow " + from;
        }
        String term = times(factor, from);
        return to + " \\leftarrow " + (operation instanceof Operation.Add ? Tex.sum(List.of(to, term)) : term);
    }

    private static String times(String factor, String name) {
        return factor + (factor.contains("\\sqrt") && !factor.contains("\\frac") ? "\\;" : "") + name;
    }

    /** The column operation and its row operation. */
    public static Line both(Operation operation, Relation relation) {
        Line line = Line.of(operation(operation, "c") + ",\\quad", operation(operation.adjoint(relation), "r"));
        return Tex.isExact(operation.factor()) ? line : line.and("\\;\\text{(rounded)}", Ink.MUTED);
    }

    /** A vector as a combination of the columns, in the wording's markup. A line may break between its terms. */
    public static String combination(Matrix vector) {
        boolean exact = Tex.isExact(vector);
        List<String> terms = new ArrayList<>();
        for (int k = 0; k < vector.rows(); k++) {
            if (!vector.get(k, 0).isZero()) {
                String term = times(Tex.coefficient(Tex.number(vector.get(k, 0), exact)), name("c", k));
                String signed = term.startsWith("-") ? "{-}\\;" + term.substring(1) : "{+}\\;" + term;
                terms.add("$" + (terms.isEmpty() ? term : signed) + "$");
            }
        }
        return String.join(" ", terms);
    }

    /** The entries in brackets, without rounding noise. A long vector lies on its side. */
    public static String matrix(Matrix matrix) {
        return Tex.compactMatrix(Tex.cells(tidy(matrix)));
    }

    /** With rounding noise made zero. */
    public static Matrix tidy(Matrix matrix) {
        double size = matrix.log2Max();
        return matrix.map(entry -> Nearness.isNoise(entry, size) ? Gaussian.ZERO : entry);
    }

    /** "= [entries]", or with ≈. */
    public static String equal(Matrix matrix) {
        return Tex.equality(Tex.isExact(tidy(matrix))) + matrix(matrix);
    }

    /** "= number", or with ≈. */
    public static String equal(Scalar number) {
        return Tex.equality(Tex.isExact(number)) + Tex.number(number);
    }

    /** The pieces of "= a·b + c·d + … = sum" for a row times a column, without the terms that are zero. */
    static List<String> multipliedOut(Matrix row, Matrix column, Scalar sum) {
        boolean exact = Tex.isExact(row) && Tex.isExact(column);
        List<String> pieces = new ArrayList<>();
        for (int k = 0; k < column.rows(); k++) {
            if (!row.get(0, k).mayBeZero() && !column.get(k, 0).mayBeZero()) {
                pieces.add((pieces.isEmpty() ? Tex.equality(exact) : "{+}\\;")
                        + factor(Tex.number(row.get(0, k), exact)) + "\\cdot "
                        + factor(Tex.number(column.get(k, 0), exact)));
            }
        }
        pieces.add(equal(sum));
        return pieces;
    }

    /** In brackets unless it is a plain positive number. */
    static String factor(String tex) {
        return tex.contains("-") || tex.contains("+") ? "\\left(" + tex + "\\right)" : tex;
    }
}
