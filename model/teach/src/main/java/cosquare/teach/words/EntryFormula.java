package cosquare.teach.words;

import cosquare.input.entry.Expression;
import cosquare.input.entry.Words;
import cosquare.input.entry.Written;

import cosquare.input.entry.Expression.Binary;
import cosquare.input.entry.Expression.Call;
import cosquare.input.entry.Expression.Constant;
import cosquare.input.entry.Expression.Function;
import cosquare.input.entry.Expression.Literal;
import cosquare.input.entry.Expression.Parameter;
import java.util.Locale;

/** LaTeX for an expression, in plain amsmath. */
enum EntryFormula {
    DISPLAY,
    /** For exponents, where a fraction is written with a slash. */
    INLINE;

    String tex(Expression expression) {
        return written(expression).text();
    }

    private Written written(Expression expression) {
        if (expression instanceof Literal literal) {
            String digits = literal.tidyDigits();
            return literal.exponent() == 0
                    ? Written.atom(digits)
                    : new Written(
                            (digits.equals("1") ? "" : digits + " \\times ") + "10^{" + literal.exponent() + "}",
                            Written.PRODUCT);
        } else if (expression instanceof Constant constant) {
            return Written.atom(
                    constant == Constant.PI ? "\\pi" : constant.name().toLowerCase(Locale.ROOT));
        } else if (expression instanceof Parameter parameter) {
            String[] parts = Words.ascii(parameter.name()).split("_", -1);
            String letter = parts[0].length() == 1 ? parts[0] : "\\" + parts[0];
            return Written.atom(parts.length == 1 ? letter : letter + "_{" + parts[1] + "}");
        }
        return expression instanceof Call call ? call(call.function(), call.argument()) : binary((Binary) expression);
    }

    private Written call(Function function, Expression x) {
        return switch (function) {
            case NEGATE -> {
                Written operand = written(x);
                boolean bare =
                        operand.level() >= Written.SLASH && !operand.text().startsWith("-");
                yield bare
                        ? new Written("-" + operand.text(), Math.min(operand.level(), Written.PRODUCT))
                        : new Written("-" + bracketed(operand.text()), Written.PRODUCT);
            }
            case DEGREES -> new Written(tight(x, Written.ATOM) + "^\\circ", Written.POWER);
            case SQRT -> new Written("\\sqrt{" + tex(x) + "}", Written.POWER);
            case EXP -> power(Constant.E, x);
            // A bar over bare digits would read as a residue or a period.
            case CONJ ->
                x instanceof Expression.Literal
                        ? new Written(tight(x, Written.ATOM), Written.ATOM)
                        : Written.atom("\\overline{" + tex(x) + "}");
            case ABS -> Written.atom("{\\left|" + tex(x) + "\\right|}");
            case CBRT -> new Written("\\sqrt[3]{" + tex(x) + "}", Written.POWER);
            case LOG, SIN, COS, TAN, SINH, COSH, TANH ->
                new Written("\\" + function.name().toLowerCase(Locale.ROOT) + bracketed(INLINE.tex(x)), Written.POWER);
        };
    }

    private Written binary(Binary binary) {
        Expression left = binary.left();
        Expression right = binary.right();
        return switch (binary.operator()) {
            case ADD -> {
                String term = tex(right);
                yield new Written(
                        tex(left) + (term.startsWith("-") ? " - " + term.substring(1) : " + " + term), Written.SUM);
            }
            case SUBTRACT -> new Written(tex(left) + " - " + unsigned(right, Written.POLAR), Written.SUM);
            case MULTIPLY -> product(left, right);
            case DIVIDE -> quotient(left, right);
            case POWER -> power(left, right);
            case POLAR ->
                new Written(tight(left, Written.SLASH) + " \\angle " + unsigned(right, Written.SLASH), Written.POLAR);
        };
    }

    private Written product(Expression left, Expression right) {
        String first = tight(left, Written.PRODUCT);
        String second = unsigned(right, Written.PRODUCT);
        if (left.withoutSign() instanceof Literal && first.matches("-?1(\\.0+)?")) {
            return new Written((first.startsWith("-") ? "-" : "") + second, Written.PRODUCT);
        }
        boolean dot = Character.isDigit(second.charAt(0)) || second.startsWith("\\frac");
        boolean space = Words.isLatin(first.charAt(first.length() - 1)) && Words.isLatin(second.charAt(0));
        return new Written(first + (dot ? " \\cdot " : space ? " " : "") + second, Written.PRODUCT);
    }

    private Written quotient(Expression left, Expression right) {
        if (this == INLINE) {
            return new Written(tight(left, Written.PRODUCT) + "/" + tight(right, Written.POWER), Written.SLASH);
        }
        Written top = written(left);
        boolean negative = top.level() >= Written.PRODUCT && top.text().startsWith("-");
        return new Written(
                (negative ? "-\\frac{" + top.text().substring(1) : "\\frac{" + top.text()) + "}{" + tex(right) + "}",
                Written.PRODUCT);
    }

    private Written power(Expression base, Expression exponent) {
        return new Written(tight(base, Written.ATOM) + "^{" + INLINE.tex(exponent) + "}", Written.POWER);
    }

    private String tight(Expression expression, int level) {
        Written written = written(expression);
        return written.level() >= level ? written.text() : bracketed(written.text());
    }

    private String unsigned(Expression expression, int level) {
        String text = tight(expression, level);
        return text.startsWith("-") ? bracketed(text) : text;
    }

    private static String bracketed(String tex) {
        return tex.contains("\\frac") ? "\\left(" + tex + "\\right)" : "(" + tex + ")";
    }
}
