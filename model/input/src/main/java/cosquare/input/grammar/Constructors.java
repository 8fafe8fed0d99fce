package cosquare.input.grammar;

import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Brackets;
import cosquare.input.table.CellTable;
import cosquare.input.table.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Calls and type names that leave a matrix as it is, with their rings, sizes and options. */
final class Constructors {
    /** The calls that give their argument back, in the common systems. */
    private static final Pattern NAME = Pattern.compile(
            "(?i)(?:as|nd|device)?array|constant|(?:as|immutable|mutable|s|m)?(?:dense|sparse)?matrix(?:csc|csr)?|(?:csr|csc|coo|lil)_(?:matrix|array)"
                    + "|mat|tensor|dataframe|matrixform|tableform|sparse|full|sym|double|single|complex|print|println|disp|display|pprint|rtable|qobj|operator|densitymatrix|block|bmat|block_matrix|arrayflatten");
    /** Those whose result multiplies entry by entry. */
    private static final Pattern ENTRYWISE =
            Pattern.compile("(?i)(?:as|nd|device)?array|constant|tensor|dataframe|block|(?:csr|csc|coo|lil)_array");
    /** The name before a bracket in Julia's Float64[…] and OSCAR's ZZ[…]. */
    private static final Pattern ELEMENT_TYPE = Pattern.compile(
            "(?:Complex|Float|U?Int|Rational|Big|Any|Bool|Real|Number)\\w*+|[ZQRC]{2}|SA|[SM]Matrix|SArray");
    /** 3, or Maple's 1 .. 3. */
    private static final Pattern SIZE = Pattern.compile("(?:1\\s*+\\.\\.\\s*+)?(\\d{1,9})");

    private static final Pattern OPTION = Pattern.compile("(?s)(\\w++)\\s*+=(?!=)\\s*+(.*)");
    /** An option that moves entries, or fills in others. */
    private static final Pattern RESHAPING = Pattern.compile(
            "(?s).*(?:scan|transpose|fill|shape\\s*+=\\s*+\\[?(?!rectangular)[a-z]|columns\\s*+=\\s*+True|symmetric|hermitian|triangular).*");
    /** Such as int, np.uint8 or "bool". */
    private static final Pattern WHOLE_TYPE = Pattern.compile("(?i)(?:\\w++\\.|['\"])?(?:u?int|long|bool).*");

    private static final Pattern REAL_TYPE = Pattern.compile("(?i)(?:\\w++\\.|['\"])?(?:float|double).*");
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d++\\.?0*+");
    /** The first argument of R's matrix: c(…) or a range. */
    private static final Pattern R_DATA = Pattern.compile("(?:data\\s*+=\\s*+)?(?:c\\(|-?\\d++:)");

    private Constructors() {}

    static boolean isElementType(String name) {
        return ELEMENT_TYPE.matcher(name).matches();
    }

    /** Float64[1 2; 3 4]; null for Mathematica's Complex[0, 1]. */
    static @Nullable CellGrid typed(String type, String group, MatrixExpression formula) {
        return Literals.table(group)
                .map(table -> converted(formula.written(table), type, formula))
                .orElse(null);
    }

    /** The arguments in a pair of brackets. In Macaulay2's matrix{{1, 2}, {3, 4}} they are rows. */
    static List<String> arguments(String name, String group) {
        if (!group.startsWith("(")
                && (name.equalsIgnoreCase("matrix")
                        || MatrixFunction.named(name).isPresent())
                && Literals.table(group).isPresent()) {
            return List.of(group);
        }
        String inside = group.substring(1, group.length() - 1);
        if (Brackets.split(inside, ";").size() > 1) {
            return List.of(group);
        }
        return Brackets.split(inside, ",").stream()
                .map(String::strip)
                .filter(argument -> !argument.isEmpty())
                .toList();
    }

    /** Null unless the name is a constructor's, and an argument is a matrix. */
    static @Nullable CellGrid call(String name, List<String> arguments, MatrixExpression formula) {
        if (!NAME.matcher(name).matches() || arguments.isEmpty()) {
            return null;
        }
        boolean matrix = name.equalsIgnoreCase("matrix");
        if (name.equals("array")
                && arguments.size() == 2
                && arguments.get(1).matches("(?s)(?:dim\\s*+=\\s*+)?c\\(.*")) {
            return Builders.call("", "structure", arguments, formula);
        }
        if (matrix && R_DATA.matcher(arguments.get(0)).lookingAt()) {
            formula.markBuilt();
            return formula.written(Literals.filled(arguments)).asArray(true);
        }
        if (matrix
                && arguments.size() > 1
                && arguments.stream().allMatch(argument -> argument.matches("(?s)[\\[{]\\s*+[^\\[{].*"))) {
            Optional<CellTable> rows = Literals.table("[" + String.join(",", arguments) + "]");
            if (rows.isPresent()) {
                // In Maxima, * and ^ act entry by entry.
                return formula.written(rows.get()).asArray(arguments.get(0).startsWith("["));
            }
        }
        List<Long> sizes = new ArrayList<>();
        for (int k = 0; k < arguments.size(); k++) {
            String argument =
                    arguments.get(k).replaceFirst("^(?:data|entries)\\s*+=", "").strip();
            Matcher size = SIZE.matcher(argument);
            if (size.matches()) {
                sizes.add(Long.parseLong(size.group(1)));
                continue;
            }
            CellGrid value = sized(argument, sizes, formula);
            if (value != null) {
                arguments.subList(0, k).stream()
                        .filter(ring -> !SIZE.matcher(ring).matches())
                        .forEach(ring -> Remarks.skipSetting("the argument", ring, formula.notes));
                return withOptions(value, arguments.subList(k + 1, arguments.size()), formula)
                        .asArray(ENTRYWISE.matcher(name).matches() || (value.array() && !matrix));
            }
        }
        return null;
    }

    /** After sizes, one flat list holds the rows in turn, as in Sage and SymPy. */
    private static @Nullable CellGrid sized(String argument, List<Long> sizes, MatrixExpression formula) {
        if (sizes.isEmpty()) {
            return formula.matrix(argument);
        }
        long rows = sizes.get(0);
        if (argument.startsWith("[")
                && Brackets.enclose(argument)
                && Literals.table(argument).isEmpty()) {
            List<String> cells = arguments("", argument);
            formula.markBuilt();
            return formula.written(
                    CellTable.folded(cells, rows, sizes.size() > 1 ? sizes.get(1) : cells.size() / Math.max(1, rows)));
        }
        CellGrid value = formula.matrix(argument);
        if (value != null
                && (sizes.size() > 2 || rows != value.rows() || sizes.get(sizes.size() - 1) != value.columns())) {
            throw new Refusal("The matrix is declared with " + rows + " rows and " + sizes.get(sizes.size() - 1)
                    + " columns, but is " + value.shape() + ".");
        }
        return value;
    }

    private static CellGrid withOptions(CellGrid matrix, List<String> options, MatrixExpression formula) {
        for (String option : options) {
            Matcher named = OPTION.matcher(option);
            if (RESHAPING.matcher(option).matches()
                    || (!named.matches()
                            && (!option.matches("['\"]?[a-zA-Z][\\w.]*+['\"]?") || formula.scope.defines(option)))) {
                throw NotRun.call(option);
            } else if (!named.matches() || named.group(1).equals("dtype")) {
                converted(matrix, named.matches() ? named.group(2) : option, formula);
            } else {
                Remarks.skipSetting("the option", option, formula.notes);
            }
        }
        return matrix;
    }

    /** The matrix, if a conversion to this type leaves it as it is. */
    static CellGrid converted(CellGrid matrix, String type, MatrixExpression formula) {
        boolean whole = WHOLE_TYPE.matcher(type.strip()).matches();
        boolean logical = type.toLowerCase(Locale.ROOT).contains("bool");
        if (whole || REAL_TYPE.matcher(type.strip()).matches()) {
            for (int k = 0; k < matrix.rows() * matrix.columns(); k++) {
                CellValue term = matrix.get(k / matrix.columns(), k % matrix.columns());
                if (!(whole ? isWhole(term, logical) : isReal(term))) {
                    throw new Refusal("The type " + Notes.quoted(type) + " would change the entry "
                            + Notes.quoted(term.text()) + ". Give the resulting matrix.");
                }
            }
        }
        Remarks.skipSetting("the type", type, formula.notes);
        return matrix;
    }

    private static boolean isWhole(CellValue term, boolean logical) {
        return logical
                ? term.text().matches("[01]|(?i:true|false)")
                : INTEGER.matcher(term.text()).matches() || term.entry().isIntegral();
    }

    private static boolean isReal(CellValue term) {
        return term.text().chars().noneMatch(c -> "ijIJ".indexOf(c) >= 0)
                || term.entry().approximate().map(z -> z.imag() == 0).orElse(true);
    }
}
