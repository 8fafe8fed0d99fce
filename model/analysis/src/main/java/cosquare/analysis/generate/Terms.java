package cosquare.analysis.generate;

import cosquare.algebra.number.Gaussian;
import cosquare.input.entry.Entry;
import cosquare.input.entry.Expression;
import cosquare.input.entry.Expression.Binary;
import cosquare.input.entry.Expression.Call;
import cosquare.input.entry.Expression.Constant;
import cosquare.input.entry.Expression.Function;
import cosquare.input.entry.Expression.Literal;
import cosquare.input.entry.Expression.Operator;
import cosquare.input.entry.Syntax;
import java.util.LinkedHashMap;
import java.util.Map;

/** An entry as a sum of symbols with Gaussian rational coefficients, so that combinations of entries stay short. */
record Terms(Map<Expression, Gaussian> coefficients) {
    static final Terms ZERO = new Terms(Map.of());

    private static final Expression ONE = new Literal("1", 0);

    static Terms of(Entry entry) {
        if (entry.parameters().isEmpty() && entry.value(0) instanceof Gaussian number) {
            return single(ONE, number);
        }
        return of(entry.expression().orElseThrow());
    }

    private static Terms of(Expression expression) {
        if (expression instanceof Literal literal) {
            return single(ONE, Gaussian.of(literal.value()));
        } else if (expression == Constant.I) {
            return single(ONE, Gaussian.I);
        } else if (expression instanceof Call call && call.function() == Function.NEGATE) {
            return ZERO.plus(Gaussian.of(-1), of(call.argument()));
        }
        Terms whole = single(expression, Gaussian.ONE);
        if (!(expression instanceof Binary binary)) {
            return whole;
        }
        Terms left = of(binary.left());
        Terms right = of(binary.right());
        return switch (binary.operator()) {
            case ADD -> left.plus(Gaussian.ONE, right);
            case SUBTRACT -> left.plus(Gaussian.of(-1), right);
            case MULTIPLY ->
                left.isConstant()
                        ? ZERO.plus(left.constant(), right)
                        : right.isConstant() ? ZERO.plus(right.constant(), left) : whole;
            case DIVIDE -> right.isConstant() ? ZERO.plus(right.constant().inverse(), left) : whole;
            case POWER, POLAR -> whole;
        };
    }

    private static Terms single(Expression symbol, Gaussian coefficient) {
        return coefficient.isZero() ? ZERO : new Terms(Map.of(symbol, coefficient));
    }

    private boolean isConstant() {
        return coefficients.size() == 1 && coefficients.containsKey(ONE);
    }

    private Gaussian constant() {
        return coefficients.getOrDefault(ONE, Gaussian.ZERO);
    }

    /** this + factor · other. */
    Terms plus(Gaussian factor, Terms other) {
        Map<Expression, Gaussian> sum = new LinkedHashMap<>(coefficients);
        other.coefficients.forEach((symbol, x) -> sum.merge(symbol, x.multiply(factor), Gaussian::add));
        sum.values().removeIf(Gaussian::isZero);
        return new Terms(sum);
    }

    Terms conjugate() {
        Terms sum = ZERO;
        for (var term : coefficients.entrySet()) {
            Expression symbol = term.getKey();
            Terms mirrored = symbol instanceof Call call && call.function() == Function.CONJ
                    ? of(call.argument())
                    : single(isReal(symbol) ? symbol : new Call(Function.CONJ, symbol), Gaussian.ONE);
            sum = sum.plus(term.getValue().conjugate(), mirrored);
        }
        return sum;
    }

    /** True only where the expression's shape shows it. */
    private static boolean isReal(Expression expression) {
        if (expression instanceof Call call) {
            return switch (call.function()) {
                case ABS -> true;
                case SQRT, LOG -> call.argument() instanceof Literal;
                default -> isReal(call.argument());
            };
        }
        if (expression instanceof Binary binary) {
            return switch (binary.operator()) {
                case POLAR -> false;
                case POWER -> binary.left() instanceof Literal && isReal(binary.right());
                default -> isReal(binary.left()) && isReal(binary.right());
            };
        }
        return expression instanceof Literal || (expression instanceof Constant && expression != Constant.I);
    }

    Entry entry() {
        if (coefficients.isEmpty() || isConstant()) {
            return Entry.of(constant());
        }
        Expression sum = coefficients.entrySet().stream()
                .map(term -> term(term.getValue(), term.getKey()))
                .reduce((left, right) -> new Binary(Operator.ADD, left, right))
                .orElseThrow();
        return Entry.of(Syntax.PLAIN.print(sum));
    }

    private static Expression term(Gaussian coefficient, Expression symbol) {
        Expression number = Entry.of(coefficient).expression().orElseThrow();
        if (symbol.equals(ONE) || coefficient.equals(Gaussian.ONE)) {
            return symbol.equals(ONE) ? number : symbol;
        }
        return coefficient.equals(Gaussian.of(-1))
                ? new Call(Function.NEGATE, symbol)
                : new Binary(Operator.MULTIPLY, number, symbol);
    }
}
