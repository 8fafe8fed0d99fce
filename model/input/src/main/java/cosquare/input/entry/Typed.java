package cosquare.input.entry;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Expression.Binary;
import cosquare.input.entry.Expression.Call;
import cosquare.input.entry.Expression.Literal;
import cosquare.input.entry.Expression.Parameter;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An entry that came as text. It is evaluated once when it is made, so that its problem is known. */
final class Typed extends Entry {
    /** Null after parameters were replaced; the text is then printed on demand. */
    private final @Nullable String text;

    private final @Nullable Expression expression;
    private final Set<String> parameters;
    private final Evaluator.@Nullable Result first;
    private final @Nullable String problem;

    private Typed(
            @Nullable String text,
            @Nullable Expression expression,
            Set<String> parameters,
            Evaluator.@Nullable Result first,
            @Nullable String problem) {
        this.text = text;
        this.expression = expression;
        this.parameters = parameters;
        this.first = first;
        this.problem = problem;
    }

    static Typed parse(String text, Evaluator evaluator) {
        try {
            return evaluated(text, Parser.parse(text), evaluator);
        } catch (Refusal e) {
            return new Typed(text, null, Set.of(), null, e.getMessage());
        }
    }

    private static Typed evaluated(@Nullable String text, Expression expression, Evaluator evaluator) {
        Set<String> letters = new LinkedHashSet<>();
        expression.visit(node -> {
            if (node instanceof Parameter parameter) {
                letters.add(parameter.name());
            }
        });
        if (!letters.isEmpty()) {
            return new Typed(text, expression, Collections.unmodifiableSet(letters), null, null);
        }
        try {
            return new Typed(text, expression, Set.of(), evaluator.evaluate(expression), null);
        } catch (Refusal e) {
            return new Typed(text, expression, Set.of(), null, e.getMessage());
        }
    }

    Typed with(Map<String, Expression> values, Evaluator evaluator) {
        return expression == null || parameters.isEmpty()
                ? this
                : evaluated(null, replaced(expression, values), evaluator);
    }

    private static Expression replaced(Expression expression, Map<String, Expression> values) {
        if (expression instanceof Parameter parameter) {
            return values.getOrDefault(parameter.name(), parameter);
        } else if (expression instanceof Call call) {
            return new Call(call.function(), replaced(call.argument(), values));
        } else if (expression instanceof Binary binary) {
            return new Binary(binary.operator(), replaced(binary.left(), values), replaced(binary.right(), values));
        }
        return expression;
    }

    @Override
    public String text() {
        return text != null ? text : Syntax.PLAIN.print(expression().orElseThrow());
    }

    @Override
    public Optional<String> problem() {
        return Optional.ofNullable(problem);
    }

    @Override
    public Optional<Expression> expression() {
        return Optional.ofNullable(expression);
    }

    @Override
    public Set<String> parameters() {
        return parameters;
    }

    @Override
    public double roundoff() {
        return expression != null && expression.literals().stream().anyMatch(Literal::isRounded) ? Numeric.DOUBLE : 0;
    }

    @Override
    public Optional<Rounded> approximate() {
        if (first == null) {
            return Optional.empty();
        }
        Scalar number = first.number();
        Rounded nearest = new Rounded(
                number.re().mayBeZero() ? 0 : number.real(), number.im().mayBeZero() ? 0 : number.imag());
        boolean inRange = number.mayBeZero() || (nearest.isFinite() && nearest.abs() >= Double.MIN_NORMAL);
        return inRange ? Optional.of(nearest) : Optional.empty();
    }

    @Override
    public boolean isIntegral() {
        return first != null && first.number() instanceof Gaussian z && z.isIntegral();
    }

    @Override
    Evaluator.Result result(Evaluator evaluator) {
        if (expression == null || problem != null) {
            throw new Refusal(String.valueOf(problem));
        }
        return first != null && first.number().isExact() ? first : evaluator.evaluate(expression);
    }
}
