package cosquare.input.grammar;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Brackets;
import cosquare.input.entry.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The functions that make a matrix from sizes, lists and other matrices. */
public final class Builders {
    private static final String DIAGONAL = "diag|diagm|diagonal|diagonal_?matrix|matdiagonal";
    private static final String DIRECT_SUM = "blkdiag|block_?diag|block_diagonal_matrix|bdiag";
    private static final String IDENTITY = "eye|speye|identity|identity_?matrix|matid|ident";
    private static final String KRONECKER = "kron|kronecker|kronecker_?product";
    private static final String STACK = "rbind|vcat|vstack|vertcat";
    private static final String JOIN = "cbind|hcat|hstack|horzcat";

    /** The names that show a text to be a formula, although it has no rows written out. */
    public static final String NAMES = "(?i:" + String.join("|", DIAGONAL, DIRECT_SUM, IDENTITY, KRONECKER, STACK, JOIN)
            + "|zeros|ones|sparse|structure|reshape|jordan_block|matrix_?power|matrix)";

    private static final Pattern KNOWN = Pattern.compile(NAMES + "|c");
    /** A callee from Python, whose arrays multiply entry by entry. */
    private static final Pattern NUMPY = Pattern.compile("(?s)(?:np|numpy|jnp|torch|scipy|linalg|la)\\..*");
    /** A type or a ring, which leaves the numbers as they are. */
    private static final Pattern SETTING =
            Pattern.compile("dtype\\s*+=\\s*+(?:np\\.)?(?:float|complex)\\w*+|[ZQRC]{2}|[RC]DF|SR");
    /** R's dim = c(2, 2). */
    private static final Pattern DIMENSIONS = Pattern.compile("(?:(?:dim|\\.Dim)\\s*+=\\s*+)?(c\\(.*\\))");

    private final MatrixExpression formula;
    private final GridAlgebra algebra;
    private final List<String> arguments;

    private Builders(List<String> arguments, MatrixExpression formula) {
        this.formula = formula;
        this.algebra = formula.algebra;
        this.arguments = arguments.stream()
                .filter(argument -> !SETTING.matcher(argument).matches())
                .toList();
    }

    static boolean knows(String name) {
        return KNOWN.matcher(name).matches();
    }

    /** Null if the name is not known, or is applied to a number, as in conj(z). */
    static @Nullable CellGrid call(String callee, String name, List<String> arguments, MatrixExpression formula) {
        Optional<MatrixFunction> change = formula.scope.isTypeset() && name.equals("t")
                ? Optional.empty()
                : MatrixFunction.named(formula.scope.conventions.r() && name.equals("solve") ? "inv" : name);
        if (change.isPresent() && arguments.size() == 1) {
            CellGrid argument = formula.matrix(arguments.get(0));
            return argument == null
                    ? null
                    : change.get().of(NUMPY.matcher(callee).matches() ? argument.asArray(true) : argument, formula);
        }
        String key = name.toLowerCase(Locale.ROOT);
        boolean numpy = NUMPY.matcher(callee).matches();
        if (!knows(name) || key.equals("matrix") || (key.equals("sparse") && arguments.size() < 3)) {
            return Constructors.call(name, arguments, formula);
        }
        if (key.equals("c") && (arguments.size() < 2 || formula.scope.isTypeset())) {
            return null;
        }
        if (!key.equals("c")) {
            formula.markBuilt();
        }
        CellGrid value = new Builders(arguments, formula).built(key, numpy);
        return numpy ? value.asArray(true) : value;
    }

    private CellGrid built(String name, boolean numpy) {
        if (arguments.isEmpty()) {
            throw needs(name, "an argument");
        } else if (name.matches(DIAGONAL)) {
            return diagonal(name);
        } else if (name.matches(DIRECT_SUM)) {
            return algebra.directSum(parts());
        } else if (name.matches(KRONECKER)) {
            return values(arguments).stream().reduce(algebra::kronecker).orElseThrow();
        } else if (name.matches(STACK)) {
            return algebra.stacked(parts()).asArray(name.equals("rbind"));
        } else if (name.matches(JOIN)) {
            boolean r = name.equals("cbind");
            // Julia's [1, 2] is a column.
            boolean columns =
                    r || (name.equals("hcat") && arguments.stream().allMatch(argument -> argument.contains(",")));
            return algebra.sideBySide(parts().stream()
                            .map(part -> columns && part.rows() == 1 ? algebra.transpose(part) : part)
                            .toList())
                    .asArray(r);
        }
        return switch (name) {
            case "c" -> algebra.sideBySide(values(arguments));
            case "sparse" -> sparse();
            case "reshape" ->
                reshaped(formula.value(arguments.get(0)), arguments.subList(1, arguments.size()), numpy, formula);
            case "jordan_block" ->
                NamedBlocks.jordan(pair(name).get(1).get(0, 0).integer(), formula.number(arguments.get(0)), algebra);
            case "matrixpower", "matrix_power" -> Postfixes.power(pair(name).get(0), arguments.get(1), formula);
            case "structure" -> structure();
            default -> constant(name, numpy);
        };
    }

    private List<CellGrid> pair(String name) {
        if (arguments.size() != 2) {
            throw needs(name, "two arguments");
        }
        return values(arguments);
    }

    /** NumPy fills rows, and MATLAB and Julia fill columns. */
    static CellGrid reshaped(CellGrid source, List<String> arguments, boolean byRow, MatrixExpression formula) {
        List<CellValue> sizes = new Builders(arguments, formula).sizes();
        if (sizes.size() != 2
                || (long) sizes.get(0).integer() * sizes.get(1).integer() != (long) source.rows() * source.columns()) {
            throw needs("reshape", "two sizes, whose product is the number of entries");
        }
        int rows = sizes.get(0).integer();
        int columns = sizes.get(1).integer();
        List<CellValue> terms = (byRow ? source : formula.algebra.transpose(source)).terms();
        formula.markBuilt();
        formula.notes.add("Filled the matrix "
                + (byRow ? "row by row, as NumPy does." : "column by column, as MATLAB and Julia do."));
        return formula.algebra
                .grid(rows, columns, (r, c) -> terms.get(byRow ? r * columns + c : c * rows + r))
                .asArray(source.array());
    }

    private List<CellValue> sizes() {
        return arguments.isEmpty()
                ? List.of()
                : parts().stream().flatMap(size -> size.terms().stream()).toList();
    }

    /** The 1 of diag(v, 1), which NumPy may write as k=1. */
    private int offset(String argument) {
        return formula.number(argument.replaceFirst("^k\\s*+=", "")).integer();
    }

    private List<CellGrid> values(List<String> texts) {
        Limits.checkOrder(texts.size());
        return texts.stream().map(formula::value).toList();
    }

    /** The arguments, or the members of the one list that holds them. */
    private List<CellGrid> parts() {
        String first = arguments.get(0);
        boolean listed = arguments.size() == 1 && first.length() > 2 && Brackets.enclose(first) && !first.contains(";");
        return values(listed ? Brackets.split(first.substring(1, first.length() - 1), ",") : arguments);
    }

    private CellGrid diagonal(String name) {
        List<CellGrid> values = values(arguments);
        CellGrid first = values.get(0);
        if (formula.scope.conventions.r() && first.isNumber() && values.size() <= 2) {
            int order = formula.number(arguments.get(values.size() - 1)).integer();
            return algebra.identity(order, values.size() == 1 ? CellValue.ONE : first.get(0, 0))
                    .asArray(true);
        } else if (values.size() == 1 && first.isNumber()) {
            throw new Refusal(name
                    + " of one number is that number in MATLAB, and an identity in R. Write eye(n) for the identity.");
        } else if (values.size() == 1 && !first.isVector() && !name.equals("diag")) {
            throw needs(name, "a list, not a matrix");
        } else if (values.size() == 1 && !first.isVector()) {
            return algebra.grid(Math.min(first.rows(), first.columns()), 1, (r, c) -> first.get(r, r));
        } else if (values.size() == 2
                && !first.isNumber()
                && !first.isVector()
                && values.get(1).isNumber()
                && !formula.scope.isTypeset()) {
            throw new Refusal(
                    name
                            + " of a matrix and a number can be one of its diagonals, or a direct sum. Write blkdiag for the sum.");
        } else if (first.isNumber() || !first.isVector() || values.size() > 2) {
            return algebra.directSum(values);
        }
        int offset = values.size() == 1 ? 0 : offset(arguments.get(1));
        List<CellValue> terms = first.terms();
        long n = terms.size() + Math.abs((long) offset);
        return algebra.grid(n, n, (r, c) -> c - r == offset ? terms.get(Math.min(r, c)) : CellValue.ZERO);
    }

    /** The identity, zeros or ones. With one size, NumPy's zeros and ones are vectors. */
    private CellGrid constant(String name, boolean numpy) {
        String last = arguments.get(arguments.size() - 1);
        boolean shifted = name.equals("eye") && arguments.size() > 1 && last.matches("(?s)k\\s*+=.*");
        int offset = shifted ? offset(last) : 0;
        List<CellValue> sizes =
                (shifted ? new Builders(arguments.subList(0, arguments.size() - 1), formula) : this).sizes();
        if (sizes.size() > 2) {
            throw needs(name, "one or two sizes");
        }
        boolean identity = name.matches(IDENTITY);
        int rows = numpy && !identity && sizes.size() == 1 ? 1 : sizes.get(0).integer();
        return algebra.grid(
                rows,
                sizes.get(sizes.size() - 1).integer(),
                (r, c) -> name.equals("ones") || (identity && c - r == offset) ? CellValue.ONE : CellValue.ZERO);
    }

    /** Rows, columns and values, counted from 1, and perhaps the size. Values at one place add. */
    private CellGrid sparse() {
        if (arguments.size() != 3 && arguments.size() != 5) {
            throw needs("sparse", "rows, columns and values, and perhaps two sizes");
        }
        List<List<CellValue>> lists =
                values(arguments).stream().map(CellGrid::terms).toList();
        int count = lists.stream().mapToInt(List::size).max().orElseThrow();
        if (lists.stream().anyMatch(list -> list.size() != 1 && list.size() != count)) {
            throw needs("sparse", "lists of one length");
        }
        int[] size = new int[2];
        for (int axis = 0; axis < 2; axis++) {
            int[] places = lists.get(axis).stream()
                    .mapToInt(CellValue::integer)
                    .sorted()
                    .toArray();
            size[axis] =
                    lists.size() == 5 ? formula.number(arguments.get(3 + axis)).integer() : places[places.length - 1];
            if (places[0] < 1 || places[places.length - 1] > size[axis]) {
                throw needs("sparse", "places inside the matrix, counted from 1");
            }
        }
        Map<List<Integer>, CellValue> cells = new HashMap<>();
        for (int k = 0; k < count; k++) {
            cells.merge(
                    List.of(
                            recycled(lists.get(0), k).integer() - 1,
                            recycled(lists.get(1), k).integer() - 1),
                    recycled(lists.get(2), k),
                    formula.scope.arithmetic::sum);
        }
        return algebra.grid(size[0], size[1], (r, c) -> cells.getOrDefault(List.of(r, c), CellValue.ZERO));
    }

    private static CellValue recycled(List<CellValue> list, int index) {
        return list.get(index % list.size());
    }

    /** What R's dput prints. */
    private CellGrid structure() {
        Matcher dimensions = DIMENSIONS.matcher(arguments.size() > 1 ? arguments.get(1) : "");
        List<String> sizes = dimensions.matches()
                ? Constructors.arguments("c", dimensions.group(1).substring(1))
                : List.of();
        if (sizes.size() != 2) {
            throw needs("structure", "c(...) and dim = c(rows, columns)");
        }
        arguments.stream().skip(2).forEach(option -> formula.notes.skipped("the option", option));
        return formula.written(Literals.filled(List.of(arguments.get(0), sizes.get(0), sizes.get(1))))
                .asArray(true);
    }

    private static Refusal needs(String name, String what) {
        return new Refusal(name + " needs " + what + ".");
    }
}
