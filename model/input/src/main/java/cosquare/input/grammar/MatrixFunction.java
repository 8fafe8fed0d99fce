package cosquare.input.grammar;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The functions of one matrix, under the names that the common systems give them. */
enum MatrixFunction {
    TRANSPOSE("transpose", "transpose|transposed|t|trans|mattranspose|transposedmat"),
    /** Not "adjoint", which in Sage, Maple and Maxima is the adjugate. */
    ADJOINT("conjugate transpose", "ctranspose|conjugate_?transpose|hermitiantranspose|dagger|dag"),
    CONJUGATE("conjugate", "conj|conjugate|overline|bar"),
    INVERSE("inverse", "inv|inverse|invert|matrixinverse");

    private final String words;
    private final Pattern names;

    MatrixFunction(String words, String names) {
        this.words = words;
        this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
    }

    static Optional<MatrixFunction> named(String name) {
        return name.equals("T")
                ? Optional.empty()
                : Stream.of(values())
                        .filter(change -> change.names.matcher(name).matches())
                        .findFirst();
    }

    CellGrid of(CellGrid a, MatrixExpression formula) {
        if (a.array() && a.rows() == 1 && a.columns() > 1 && this != CONJUGATE) {
            throw new NotRun("The " + words + " of a flat array is not a column. Give the resulting matrix.");
        }
        formula.notes.add("Took the " + words + ", as written.");
        return switch (this) {
            case TRANSPOSE -> formula.algebra.transpose(a);
            case ADJOINT -> formula.algebra.adjoint(a);
            case CONJUGATE -> formula.algebra.conjugate(a);
            case INVERSE -> formula.algebra.inverse(a);
        };
    }
}
