package cosquare.input.grammar;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Brackets;
import cosquare.input.table.Notes;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What may follow a matrix in a formula: transposes, powers, and the methods of Python. */
final class Postfixes {
    private static final String TRANSPOSED = "(?:[Tt]|\\\\top|\\\\intercal|⊤)(?![a-zA-Z])";
    private static final String STARRED = "(?:\\*|†|(?:H|\\\\ast|\\\\star|\\\\dagger|\\\\prime)(?![a-zA-Z]))";
    private static final Pattern TRANSPOSE = Pattern.compile("\\s*+(?:\\.'|ᵀ|~|" + raised(TRANSPOSED) + ")");
    private static final Pattern ADJOINT = Pattern.compile("\\s*+(?:['†ᴴ]|" + raised(STARRED) + ")");
    private static final Pattern INVERSE_TRANSPOSE =
            Pattern.compile("\\s*+(?:⁻ᵀ|" + raised("-\\s*+" + TRANSPOSED) + ")");
    private static final Pattern INVERSE_ADJOINT = Pattern.compile("\\s*+" + raised("-\\s*+" + STARRED));
    /** ^n, **n or a superscript, but not the foot of a tower of powers. */
    private static final Pattern POWER = Pattern.compile(
            "\\s*+(?:(?:\\^|\\*\\*)\\s*+([-+]?\\s*+(?:\\d++(?![.\\d])|\\p{L}\\w*+)|\\{[^{}]*+\\}|\\([^()]*+\\))(?!\\s*+(?:\\^|\\*\\*))|(⁻?[⁰¹²³⁴-⁹]++))");
    /** Mathematica's // MatrixForm and its like. */
    private static final Pattern DISPLAY =
            Pattern.compile("\\s*+//\\s*+(?:(?:Matrix|Table|Traditional)Form|N|Simplify)\\b");
    /** The subscript in A_{2×2}. */
    private static final Pattern SIZE = Pattern.compile("\\s*+_\\{\\s*+(\\d{1,4})\\s*+[*×]\\s*+(\\d{1,4})\\s*+\\}");
    /** .T, .H, .I, or a method before its bracket. */
    private static final Pattern METHOD = Pattern.compile("\\.(?:([THI])\\b|([a-z]\\w*+)(?=\\())");

    private Postfixes() {}

    private static String raised(String sign) {
        return "\\^\\s*+(?:" + sign + "|\\{[\\s{]*+" + sign + "\\s*+\\}(?:(?<=\\{\\{.{1,12})\\})?)";
    }

    static MatrixExpression.Operand applied(MatrixExpression.Operand operand, String text, MatrixExpression formula) {
        MatrixExpression.Operand result = operand;
        for (MatrixExpression.Operand next = operand; next != null; next = next(result, text, formula)) {
            result = next;
        }
        return result;
    }

    private static MatrixExpression.@Nullable Operand next(
            MatrixExpression.Operand operand, String text, MatrixExpression formula) {
        CellGrid a = operand.value();
        for (Pattern pattern :
                List.of(TRANSPOSE, ADJOINT, INVERSE_TRANSPOSE, INVERSE_ADJOINT, POWER, DISPLAY, SIZE, METHOD)) {
            Matcher found = pattern.matcher(text).region(operand.end(), text.length());
            if (!found.lookingAt()) {
                continue;
            }
            if (pattern.equals(METHOD)) {
                return method(a, found, text, formula);
            } else if (pattern.equals(POWER)) {
                return new MatrixExpression.Operand(power(a, found, formula), found.end());
            } else if (pattern.equals(SIZE) && !a.shape().equals(found.group(1) + " × " + found.group(2))) {
                throw new Refusal("The matrix is marked as " + found.group(1) + " × " + found.group(2) + ", but is "
                        + a.shape() + ".");
            } else if (pattern.equals(DISPLAY) || pattern.equals(SIZE)) {
                return new MatrixExpression.Operand(a, found.end());
            } else if (formula.scope.isTypeset()
                    && found.group().matches("(?s).*(?:'|prime).*")
                    && !a.terms().stream().allMatch(Postfixes::isReal)) {
                throw new Refusal("In print, a prime can be the transpose or the conjugate transpose. Write ^T or ^*.");
            }
            boolean inverted = pattern.equals(INVERSE_TRANSPOSE) || pattern.equals(INVERSE_ADJOINT);
            MatrixFunction change = pattern.equals(TRANSPOSE) || pattern.equals(INVERSE_TRANSPOSE)
                    ? MatrixFunction.TRANSPOSE
                    : MatrixFunction.ADJOINT;
            return new MatrixExpression.Operand(
                    change.of(inverted ? MatrixFunction.INVERSE.of(a, formula) : a, formula), found.end());
        }
        return null;
    }

    private static boolean isReal(CellValue term) {
        return term.entry().approximate().filter(z -> z.imag() == 0).isPresent();
    }

    private static CellGrid power(CellGrid a, Matcher power, MatrixExpression formula) {
        if (a.array()) {
            throw new NotRun(
                    Notes.quoted(power.group())
                            + " after an array can act entry by entry, or on the matrix. Use inv or @, or give the resulting matrix.");
        }
        return power(
                a,
                power.group(1) != null ? power.group(1) : Normalizer.normalize(power.group(2), Normalizer.Form.NFKC),
                formula);
    }

    static CellGrid power(CellGrid a, String exponent, MatrixExpression formula) {
        CellValue term = formula.number(exponent);
        Gaussian exact = term.exact();
        if (exact == null || !exact.isIntegral() || !exact.isReal()) {
            throw MatrixExpression.cannotApply("^" + exponent);
        }
        int times = term.integer();
        formula.notes.add(times == -1 ? "Took the inverse, as written." : "Took the power " + times + ", as written.");
        return formula.algebra.power(a, times);
    }

    private static MatrixExpression.@Nullable Operand method(
            CellGrid a, Matcher method, String text, MatrixExpression formula) {
        if (method.group(1) != null) {
            MatrixFunction change = method.group(1).equals("T")
                    ? MatrixFunction.TRANSPOSE
                    : method.group(1).equals("H") ? MatrixFunction.ADJOINT : MatrixFunction.INVERSE;
            return new MatrixExpression.Operand(change.of(a, formula), method.end());
        }
        OptionalInt partner = Brackets.partner(text, method.end());
        if (partner.isEmpty()) {
            return null;
        }
        int close = partner.getAsInt();
        String name = method.group(2);
        String argument = text.substring(method.end() + 1, close);
        Optional<MatrixFunction> change = MatrixFunction.named(name);
        CellGrid value;
        if (change.isPresent() && argument.isBlank()) {
            value = change.get().of(a, formula);
        } else if (name.equals("dot")) {
            value = formula.algebra.product(a, formula.value(argument));
        } else if (name.equals("reshape")) {
            value = Builders.reshaped(a, Constructors.arguments(name, "(" + argument + ")"), true, formula);
        } else if (name.equals("astype")) {
            value = Constructors.converted(a, argument, formula);
        } else if (name.matches("toarray|todense|tolist|copy") && argument.isBlank()) {
            value = a;
        } else {
            throw NotRun.call(text.substring(method.start(), close + 1));
        }
        return new MatrixExpression.Operand(value, close + 1);
    }
}
