package cosquare.input.entry;

import cosquare.input.entry.Expression.Binary;
import cosquare.input.entry.Expression.Call;
import cosquare.input.entry.Expression.Constant;
import cosquare.input.entry.Expression.Function;
import cosquare.input.entry.Expression.Literal;
import cosquare.input.entry.Expression.Operator;
import cosquare.input.entry.Expression.Parameter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/** The one-line languages in which an expression can be written. None puts a space inside an entry. */
public enum Syntax {
    PLAIN("i", "i", "pi", "e", "^"),
    MATLAB("1i", "i", "pi", "exp(1)", "^"),
    NUMPY("1j", "j", "np.pi", "np.e", "**"),
    MATHEMATICA("I", "*I", "Pi", "E", "^"),
    JULIA("im", "im", "pi", "exp(1)", "^");

    private final String unit;
    private final String unitAfterNumber;
    private final String pi;
    private final String euler;
    private final String power;

    Syntax(String unit, String unitAfterNumber, String pi, String euler, String power) {
        this.unit = unit;
        this.unitAfterNumber = unitAfterNumber;
        this.pi = pi;
        this.euler = euler;
        this.power = power;
    }

    public String print(Expression expression) {
        return written(expression).text();
    }

    private Written written(Expression expression) {
        if (expression instanceof Literal literal) {
            String mark = this == MATHEMATICA ? "*^" : "e";
            return Written.atom(literal.tidyDigits() + (literal.exponent() == 0 ? "" : mark + literal.exponent()));
        } else if (expression == Constant.I && unit.startsWith("1")) {
            return new Written(unit, Written.PRODUCT);
        } else if (expression instanceof Constant constant) {
            return Written.atom(
                    switch (constant) {
                        case I -> unit;
                        case PI -> pi;
                        case E -> euler;
                    });
        } else if (expression instanceof Parameter parameter) {
            String name = this == MATLAB ? Words.ascii(parameter.name()) : parameter.name();
            return Written.atom(this == MATHEMATICA ? name.replace("_", "") : name);
        }
        return expression instanceof Call call ? call(call.function(), call.argument()) : binary((Binary) expression);
    }

    private Written call(Function function, Expression argument) {
        if (function == Function.NEGATE) {
            return new Written("-" + unsigned(argument, Written.PRODUCT), Written.PRODUCT);
        }
        if (function == Function.DEGREES) {
            return this == PLAIN
                    ? new Written(tight(argument, Written.ATOM) + "°", Written.POWER)
                    : written(Words.quotient(Words.product(argument, Constant.PI), Literal.of(180)));
        }
        if (function == Function.CBRT && (this == MATLAB || this == MATHEMATICA)) {
            return Written.atom(
                    this == MATLAB ? "nthroot(" + print(argument) + ",3)" : "CubeRoot[" + print(argument) + "]");
        }
        String name = function.name().toLowerCase(Locale.ROOT);
        if (this == MATHEMATICA) {
            String word =
                    function == Function.CONJ ? "Conjugate" : function.name().charAt(0) + name.substring(1);
            return Written.atom(word + "[" + print(argument) + "]");
        }
        boolean branch = function == Function.SQRT || function == Function.LOG;
        String inside = branch && needsComplex(argument) ? "complex(" + print(argument) + ")" : print(argument);
        return Written.atom((this == NUMPY ? "np." : "") + name + "(" + inside + ")");
    }

    /** NumPy and Julia take no root of a negative number unless its type is complex. */
    private boolean needsComplex(Expression radicand) {
        return (this == NUMPY || this == JULIA) && !(radicand instanceof Literal || radicand instanceof Constant);
    }

    /** A long sum or product leans to the left. A loop follows that side, which could outgrow the stack. */
    private Written binary(Binary binary) {
        Deque<Binary> steps = new ArrayDeque<>();
        steps.push(binary);
        while (isChained(steps.element()) && steps.element().left() instanceof Binary inner) {
            steps.push(inner);
        }
        Binary innermost = steps.pop();
        Written result = switch (innermost.operator()) {
            case POWER -> power(innermost.left(), innermost.right());
            case POLAR -> polar(innermost.left(), innermost.right());
            default -> chained(written(innermost.left()), innermost);
        };
        for (Binary step : steps) {
            result = chained(result, step);
        }
        return result;
    }

    private static boolean isChained(Binary binary) {
        return binary.operator() != Operator.POWER && binary.operator() != Operator.POLAR;
    }

    private Written polar(Expression modulus, Expression angle) {
        return this == PLAIN
                ? new Written(tight(modulus, Written.PRODUCT) + "∠" + tight(angle, Written.PRODUCT), Written.POLAR)
                : written(Words.product(modulus, new Call(Function.EXP, Words.product(Constant.I, angle))));
    }

    /** A sum, difference, product or quotient whose left side is already written. */
    private Written chained(Written first, Binary binary) {
        Expression left = binary.left();
        Expression right = binary.right();
        return switch (binary.operator()) {
            case ADD -> {
                String term = print(right);
                yield new Written(first.text() + (term.startsWith("-") ? "" : "+") + term, Written.SUM);
            }
            case SUBTRACT -> new Written(first.text() + "-" + unsigned(right, Written.POLAR), Written.SUM);
            case MULTIPLY -> {
                String factor = tight(first, Written.PRODUCT);
                boolean imaginary = right == Constant.I && left.withoutSign() instanceof Literal;
                yield new Written(
                        factor + (imaginary ? unitAfterNumber : "*" + unsigned(right, Written.PRODUCT)),
                        Written.PRODUCT);
            }
            case DIVIDE -> {
                String bar = this == JULIA && isIntegral(left) && isIntegral(right) ? "//" : "/";
                yield new Written(tight(first, Written.PRODUCT) + bar + tight(right, Written.POWER), Written.PRODUCT);
            }
            case POWER, POLAR -> throw new IllegalArgumentException("Not a step of a chain: " + binary.operator());
        };
    }

    private Written power(Expression base, Expression exponent) {
        if (base == Constant.E && this != PLAIN && this != MATHEMATICA) {
            return call(Function.EXP, exponent);
        }
        String raised = tight(base, Written.ATOM);
        if (needsComplex(base) && !isIntegral(exponent)) {
            raised = "complex(" + print(base) + ")";
        } else if (this == JULIA && isIntegral(base)) {
            raised = "big(" + print(base) + ")"; // Machine integers overflow without a word.
        }
        return new Written(raised + power + tight(exponent, Written.ATOM), Written.POWER);
    }

    private static boolean isIntegral(Expression expression) {
        if (expression instanceof Binary binary) {
            Operator operator = binary.operator();
            return (operator == Operator.ADD || operator == Operator.SUBTRACT || operator == Operator.MULTIPLY)
                    && isIntegral(binary.left())
                    && isIntegral(binary.right());
        }
        if (expression instanceof Call call) {
            return call.function() == Function.NEGATE && isIntegral(call.argument());
        }
        return expression == Constant.I
                || (expression instanceof Literal literal
                        && literal.exponent() == 0
                        && !literal.digits().contains("."));
    }

    private String tight(Expression expression, int level) {
        return tight(written(expression), level);
    }

    private static String tight(Written written, int level) {
        return written.level() >= level ? written.text() : "(" + written.text() + ")";
    }

    private String unsigned(Expression expression, int level) {
        String text = tight(expression, level);
        return text.startsWith("-") ? "(" + text + ")" : text;
    }
}
