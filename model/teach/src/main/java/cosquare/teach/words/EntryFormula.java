package cosquare.teach.words;

import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Expression;
import cosquare.input.entry.Expression.Binary;
import cosquare.input.entry.Expression.Call;
import cosquare.input.entry.Expression.Constant;
import cosquare.input.entry.Expression.Literal;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Fence;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The formula for an entry as it was typed. */
public enum EntryFormula {
    DISPLAY,
    /** For exponents, where a fraction is written with a slash. */
    INLINE;

    /** A question mark if its text cannot be parsed. */
    public static Formula of(Entry entry) {
        return entry.expression().map(DISPLAY::written).orElse(new Formula.Letter("?"));
    }

    public static Formula letter(String name) {
        return of(Entry.of(name));
    }

    public static Formula matrix(Entries entries) {
        return Compose.matrix(IntStream.range(0, entries.order())
                .mapToObj(r -> IntStream.range(0, entries.order())
                        .mapToObj(c -> of(entries.get(r, c)))
                        .toList())
                .toList());
    }

    /** Such as t = 2, or t ≈ 1.234 for rounded data. */
    public static Formula stated(Formula name, Entry value) {
        return Formula.of(
                "‹1› = ‹2›",
                name,
                value.roundoff() > 0 ? Numbers.rounded(value.approximate().orElseThrow(), Numbers.DIGITS) : of(value));
    }

    private Formula written(Expression expression) {
        if (expression instanceof Literal literal) {
            Formula digits = new Formula.Digits(literal.tidyDigits());
            Formula power = Formula.of("10^{‹1›}", literal.exponent());
            return literal.exponent() == 0
                    ? digits
                    : digits.equals(Numbers.ONE) ? power : Compose.joined(Operator.TIMES, digits, power);
        } else if (expression instanceof Constant constant) {
            return new Formula.Letter(
                    constant == Constant.PI ? "π" : constant.name().toLowerCase(Locale.ROOT));
        } else if (expression instanceof Expression.Parameter parameter) {
            String[] parts = parameter.name().split("_", -1);
            return Compose.indexed(
                    new Formula.Letter(parts[0]),
                    parts.length == 1
                            ? Formula.empty()
                            : parts[1].matches("\\d+") ? new Formula.Digits(parts[1]) : new Formula.Letter(parts[1]));
        }
        return expression instanceof Call call ? call(call.function(), call.argument()) : binary((Binary) expression);
    }

    private Formula call(Expression.Function function, Expression x) {
        return switch (function) {
            case NEGATE -> Compose.negated(written(x));
            case DEGREES -> Compose.power(written(x), new Formula.Letter("°"));
            case SQRT -> new Formula.Root(written(x), 2);
            case CBRT -> new Formula.Root(written(x), 3);
            case EXP -> Compose.power(written(Constant.E), INLINE.written(x));
            // A bar over bare digits would read as a residue or a period.
            case CONJ -> x instanceof Literal ? written(x) : new Formula.Accented(Formula.Accent.BAR, written(x));
            case ABS -> new Formula.Fenced(Fence.MODULUS, written(x));
            case LOG, SIN, COS, TAN, SINH, COSH, TANH ->
                new Formula.Applied(function.name().toLowerCase(Locale.ROOT), Compose.bracketed(INLINE.written(x)));
        };
    }

    private Formula binary(Binary binary) {
        Formula left = written(binary.left());
        Formula right = (binary.operator() == Expression.Operator.POWER ? INLINE : this).written(binary.right());
        return switch (binary.operator()) {
            case ADD -> Compose.joined(Operator.PLUS, left, right);
            case SUBTRACT -> Compose.joined(Operator.MINUS, left, right);
            case MULTIPLY -> product(factor(left), factor(right));
            case DIVIDE -> this == INLINE ? Compose.joined(Operator.SLASH, factor(left), right) : fraction(left, right);
            case POWER -> Compose.power(left, right);
            case POLAR -> Compose.joined(Operator.ANGLE, factor(left), right);
        };
    }

    /** The LaTeX of an entry is read again when it is pasted, and there p times i must not become pi. */
    private static Formula product(Formula left, Formula right) {
        boolean runsOn = isLatin(leaves(left).reduce((earlier, later) -> later))
                && isLatin(leaves(right).findFirst());
        return runsOn ? Compose.joined(Operator.SPACED, left, right) : Compose.times(left, right);
    }

    private static Stream<Formula> leaves(Formula formula) {
        return formula.nodes().filter(node -> node instanceof Formula.Letter || node instanceof Formula.Digits);
    }

    private static boolean isLatin(Optional<Formula> leaf) {
        return leaf.orElse(null) instanceof Formula.Letter letter
                && letter.name().matches("[a-zA-Z]+");
    }

    private static Formula fraction(Formula above, Formula below) {
        return above instanceof Formula.Prefixed signed
                ? Compose.negated(new Formula.Fraction(signed.operand(), below))
                : new Formula.Fraction(above, below);
    }

    /** Beside another factor, it would not be clear where a/b or r∠θ ends. */
    private static Formula factor(Formula part) {
        Formula unsigned = part instanceof Formula.Prefixed signed ? signed.operand() : part;
        return unsigned instanceof Formula.Infix infix
                        && !Collections.disjoint(infix.operators(), List.of(Operator.SLASH, Operator.ANGLE))
                ? Compose.bracketed(part)
                : part;
    }
}
