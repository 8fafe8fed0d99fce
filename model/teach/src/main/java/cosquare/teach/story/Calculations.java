package cosquare.teach.story;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Scalar;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.style.Ink;
import cosquare.solve.working.Nearness;
import cosquare.solve.working.Operation;
import cosquare.solve.working.RowReduction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Operations and calculations, as they would stand on paper. */
public final class Calculations {
    /** Up to this order the matrix of a row reduction is written again after each pivot. */
    private static final int LARGEST_REWRITTEN = 3;

    private Calculations() {}

    /** A letter with the index of a column or a row, which is counted from 0. */
    public static Formula name(String letter, int index) {
        return Compose.indexed(new Formula.Letter(letter), Formula.of(index + 1L));
    }

    /** Such as c₂ ← c₂ − ½c₁. */
    public static Formula operation(Operation operation, String letter) {
        return operation(operation, letter, Numbers.number(operation.factor()));
    }

    /** With something else in the place of the factor. */
    public static Formula operation(Operation operation, String letter, Formula factor) {
        Formula to = name(letter, operation.to());
        Formula from = name(letter, operation.from());
        if (operation instanceof Operation.Swap) {
            return Compose.joined(Operator.SWAPS, to, from);
        }
        Formula term = Compose.times(factor, from);
        return Compose.joined(
                Operator.GETS, to, operation instanceof Operation.Add ? Compose.sum(List.of(to, term)) : term);
    }

    /** The column operation and its row operation. */
    public static Formula both(Operation operation, Relation relation) {
        Formula both =
                Compose.joined(Operator.AND, operation(operation, "c"), operation(operation.adjoint(relation), "r"));
        return both.isRounded()
                ? Compose.joined(
                        Operator.GAP, both, Formula.of("\\text{(rounded)}").inked(Ink.MUTED))
                : both;
    }

    /** A vector as a combination of the columns, which have these names. */
    public static Formula combination(Matrix vector, IntFunction<Formula> names) {
        boolean exact = Numbers.isExact(vector);
        return Compose.sum(IntStream.range(0, vector.rows())
                .filter(k -> !vector.get(k, 0).mayBeZero())
                .mapToObj(k -> Compose.times(Numbers.number(vector.get(k, 0), exact), names.apply(k)))
                .toList());
    }

    /** Such as x = [entries], without rounding noise. */
    public static Formula equation(Formula name, Matrix matrix) {
        return Formula.of("‹1› = ‹2›", name, Nearness.tidy(matrix));
    }

    /** a·b + c·d + … for a row times a column, without the terms that are zero. */
    public static Formula multipliedOut(Matrix row, Matrix column) {
        boolean exact = Numbers.isExact(row) && Numbers.isExact(column);
        return Compose.sum(IntStream.range(0, column.rows())
                .filter(k -> !row.get(0, k).mayBeZero() && !column.get(k, 0).mayBeZero())
                .mapToObj(k ->
                        Compose.joined(Operator.DOT, factor(row.get(0, k), exact), factor(column.get(k, 0), exact)))
                .toList());
    }

    private static Formula factor(Scalar number, boolean exact) {
        Formula written = Numbers.number(number, exact);
        return written instanceof Formula.Prefixed ? Compose.bracketed(written) : written;
    }

    /** The row operations of each pivot, with what they leave. */
    public static List<Formula> pivotings(RowReduction reduction) {
        List<Formula> lines = new ArrayList<>();
        List<RowReduction.Pivoting> pivotings = reduction.pivotings();
        for (int k = 0; k < pivotings.size(); k++) {
            List<Operation> made = pivotings.get(k).operations();
            Formula operations = Compose.joined(
                            Operator.SEMICOLON,
                            made.stream()
                                    .map(operation -> operation(operation, "r"))
                                    .toList())
                    .inked(Ink.MUTED);
            if (reduction.start().rows() <= LARGEST_REWRITTEN ? !made.isEmpty() : k + 1 == pivotings.size()) {
                lines.add(Compose.joined(
                        Operator.GAP,
                        operations,
                        Formula.of("\\to ‹1›", Nearness.tidy(pivotings.get(k).after()))));
            } else if (!made.isEmpty()) {
                lines.add(operations);
            }
        }
        return lines;
    }

    /** The same, and then the solutions. */
    public static List<Formula> lines(RowReduction reduction) {
        List<Formula> lines = new ArrayList<>(pivotings(reduction));
        List<Formula> basis = reduction.solutions().stream()
                .map(solution -> Formula.of("‹1›", Nearness.tidy(solution.vector())))
                .toList();
        lines.add(Formula.of(
                "\\text{The solutions are the ‹1› of } ‹2›",
                basis.size() == 1 ? "multiples" : "combinations",
                Compose.joined(Operator.COMMA, basis).inked(Ink.LAYER)));
        return lines;
    }
}
