package cosquare.input.entry;

import cosquare.algebra.number.Ball;
import cosquare.algebra.number.Bound;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.work.Cancel;
import cosquare.algebra.work.Refusal;
import cosquare.input.entry.Expression.Binary;
import cosquare.input.entry.Expression.Call;
import cosquare.input.entry.Expression.Constant;
import cosquare.input.entry.Expression.Literal;
import cosquare.input.entry.Expression.Parameter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates expressions at one precision: exactly where it can, and otherwise as balls. Functions are remembered, so
 * the entries of a matrix should share an evaluator. It is not for several threads.
 */
final class Evaluator {
    /**
     * @param overPi the number divided by π, when that is known exactly
     * @param top log₂ of the largest magnitude met on the way, at least 0
     * @param bottom log₂ of the smallest, last digits included, at most 0
     */
    record Result(Scalar number, @Nullable Gaussian overPi, int top, int bottom) {
        int span() {
            return top - bottom;
        }
    }

    private static final int FIRST_BITS = 192;
    private static final int GUARD_BITS = 64;
    private static final int MOST_BITS = 40_000;
    private static final int RETRIES = 3;
    /** A longer exact number becomes a ball. */
    private static final int LONGEST_EXACT = 70_000;

    private static final double LARGEST = Limits.EXPONENT * Math.log(10) / Math.log(2) + 1e-6;
    private static final String BY_ZERO = "division by zero";

    private final int bits;
    private final Map<Expression, Result> known = new HashMap<>();
    private @Nullable Evaluator finer;

    Evaluator() {
        this(FIRST_BITS - GUARD_BITS);
    }

    Evaluator(int bits) {
        this.bits = bits + GUARD_BITS;
    }

    /**
     * The value, at a precision raised until it covers the expression's span. A divisor that still cannot be told from
     * zero at several times that precision is reported as zero.
     */
    Result evaluate(Expression expression) {
        Evaluator evaluator = this;
        for (int retries = RETRIES; ; evaluator = evaluator.finer()) {
            try {
                Result result = evaluator.result(expression);
                if (result.number().isExact()
                        || evaluator.bits >= Math.min(MOST_BITS, 2 * result.span() + GUARD_BITS)) {
                    return result;
                }
            } catch (Undecided e) {
                int span = evaluator.known.values().stream()
                        .mapToInt(Result::span)
                        .max()
                        .orElse(0);
                if (evaluator.bits >= MOST_BITS || (evaluator.bits > 2 * span && --retries == 0)) {
                    throw new Refusal(String.valueOf(e.getMessage()));
                }
            } catch (ArithmeticException overflow) {
                throw Limits.magnitude();
            }
        }
    }

    Result exactly(BigDecimal re, BigDecimal im) {
        return measured(Gaussian.of(re).add(Gaussian.of(im).multiply(Gaussian.I)), null);
    }

    private Evaluator finer() {
        if (finer == null) {
            finer = new Evaluator(2 * bits);
        }
        return finer;
    }

    private Result result(Expression expression) {
        if (expression instanceof Binary binary && binary.operator() != Expression.Operator.POWER) {
            return binary(binary);
        }
        // These cost less than looking them up.
        if ((expression instanceof Call call && call.function() == Expression.Function.NEGATE)
                || (expression instanceof Literal literal && literal.isShortInteger())) {
            return computed(expression);
        }
        Result result = known.get(expression);
        if (result == null) {
            result = computed(expression);
            known.put(expression, result);
        }
        return result;
    }

    private Result computed(Expression expression) {
        if (expression instanceof Literal literal) {
            return measured(Gaussian.of(literal.value()), null);
        } else if (expression instanceof Constant constant) {
            return switch (constant) {
                case I -> measured(Gaussian.I, null);
                case PI -> measured(Elementary.pi(bits), Gaussian.ONE);
                case E -> measured(exp(Gaussian.ONE, null), null);
            };
        } else if (expression instanceof Parameter parameter) {
            throw new Refusal(parameter.name() + " has no value");
        }
        Cancel.check();
        return expression instanceof Call call ? call(call) : binary((Binary) expression);
    }

    private Result call(Call call) {
        Result x = result(call.argument());
        Scalar z = x.number();
        Gaussian q = x.overPi();
        return switch (call.function()) {
            case NEGATE -> measured(z.negate(), q == null ? null : q.negate(), x);
            case CONJ -> measured(z.conjugate(), q == null ? null : q.conjugate(), x);
            case DEGREES -> {
                Scalar share = z.multiply(Gaussian.of(1, 0, 180));
                yield measured(share.multiply(pi()), share instanceof Gaussian exact ? exact : null, x);
            }
            case SQRT -> measured(z.sqrt(bits), null, x);
            case ABS -> measured(z.multiply(z.conjugate()).re().sqrt(bits), null, squared(x));
            case EXP -> measured(exp(z, q), null, x);
            case LOG ->
                measured(z.equals(Gaussian.ONE) ? Gaussian.ZERO : Elementary.log(z.toBall(bits), bits), null, x);
            case SIN -> measured(sin(x), null, x);
            case COS -> measured(cos(z, q), null, squared(x));
            case SINH -> measured(sinh(x), null, x);
            case COSH -> measured(cosh(x), null, squared(x));
            case TANH -> measured(sinh(x).multiply(inverse(cosh(x))), null, x);
            case CBRT -> measured(cubeRoot(z), null, x);
            case TAN -> measured(sin(x).multiply(inverse(cos(z, q))), null, x);
        };
    }

    /** cos ε and |1 + εi| differ from 1 only by ε². */
    private static Result squared(Result x) {
        return new Result(x.number(), null, x.top(), Math.max(-MOST_BITS, 2 * x.bottom()));
    }

    private Result binary(Binary binary) {
        Result x = result(binary.left());
        Result y = result(binary.right());
        Scalar a = x.number();
        Scalar b = y.number();
        Gaussian p = x.overPi();
        Gaussian q = y.overPi();
        return switch (binary.operator()) {
            case ADD -> measured(a.add(b), p == null || q == null ? null : p.add(q), x, y);
            case SUBTRACT -> measured(a.subtract(b), p == null || q == null ? null : p.subtract(q), x, y);
            case MULTIPLY -> measured(a.multiply(b), p != null ? scaled(p, b) : scaled(q, a), x, y);
            case DIVIDE -> {
                Scalar inverse = inverse(b);
                yield measured(p != null && q != null ? p.divide(q) : a.multiply(inverse), scaled(p, inverse), x, y);
            }
            case POWER -> measured(binary.left() == Constant.E ? exp(b, q) : power(a, b), null, x, y);
            case POLAR -> measured(a.multiply(exp(b.multiply(Gaussian.I), scaled(q, Gaussian.I))), null, x, y);
        };
    }

    private static @Nullable Gaussian scaled(@Nullable Gaussian overPi, Scalar factor) {
        return overPi != null && factor instanceof Gaussian exact ? overPi.multiply(exact) : null;
    }

    private Result measured(Scalar value, @Nullable Gaussian overPi, Result... parts) {
        boolean zero = overPi != null && overPi.isZero();
        Scalar number = zero ? Gaussian.ZERO : value.bitLength() > LONGEST_EXACT ? value.toBall(bits) : value;
        int top = 0;
        int bottom = 0;
        if (!number.mayBeZero()) {
            double size = number.log2Abs();
            if (Math.abs(size) > LARGEST) {
                throw Limits.magnitude();
            }
            top = (int) Math.ceil(Math.max(0, size));
            bottom = (int) Math.floor(Math.min(0, size));
        }
        if (number instanceof Gaussian exact) {
            bottom = Math.min(bottom, 1 - exact.denominator().bitLength());
        }
        for (Result part : parts) {
            top = Math.max(top, part.top());
            bottom = Math.min(bottom, part.bottom());
        }
        return new Result(number, number.isZero() ? Gaussian.ZERO : overPi, top, bottom);
    }

    private Scalar pi() {
        return result(Constant.PI).number();
    }

    private static Scalar inverse(Scalar z) {
        if (z.isZero()) {
            throw new Refusal(BY_ZERO);
        }
        if (z.mayBeZero()) {
            throw new Undecided(BY_ZERO);
        }
        return z.inverse();
    }

    private Scalar exp(Scalar z, @Nullable Gaussian overPi) {
        if (overPi != null && overPi.sign() == 0) {
            Scalar cos = exactCos(overPi.im());
            Scalar sin = exactCos(Gaussian.HALF.subtract(overPi.im()));
            if (cos != null && sin != null) {
                return cos.add(sin.multiply(Gaussian.I));
            }
        }
        return Elementary.exp(z.toBall(bits), bits);
    }

    private Scalar cubeRoot(Scalar z) {
        Gaussian third = Gaussian.of(1, 0, 3);
        boolean negative = !z.mayBeZero() && z.im().mayBeZero() && z.sign() < 0;
        return negative ? power(z.negate(), third).negate() : power(z, third);
    }

    private Scalar cosh(Result x) {
        return cos(x.number().multiply(Gaussian.I), scaled(x.overPi(), Gaussian.I));
    }

    /** sinh z = exp z − cosh z. */
    private Scalar sinh(Result x) {
        return exp(x.number(), x.overPi()).subtract(cosh(x));
    }

    private Scalar sin(Result x) {
        Gaussian q = x.overPi();
        return cos(pi().timesPowerOfTwo(-1).subtract(x.number()), q == null ? null : Gaussian.HALF.subtract(q));
    }

    private Scalar cos(Scalar z, @Nullable Gaussian overPi) {
        Scalar exact = overPi == null ? null : exactCos(overPi);
        if (exact != null) {
            return exact;
        }
        Scalar turn = exp(z.multiply(Gaussian.I), null);
        return turn.add(turn.inverse()).timesPowerOfTwo(-1);
    }

    /** cos(πq), when the angle is a multiple of 30° or of 45°. */
    private @Nullable Scalar exactCos(Gaussian q) {
        Gaussian steps = q.multiply(Gaussian.of(12));
        if (!steps.isReal() || !steps.isIntegral()) {
            return null;
        }
        int fromHalfTurn =
                Math.abs(steps.realNumerator().mod(BigInteger.valueOf(24)).intValue() - 12);
        int acute = Math.min(fromHalfTurn, 12 - fromHalfTurn);
        if (acute == 1 || acute == 5) {
            return null;
        }
        int underRoot = acute == 0 ? 4 : acute == 6 ? 0 : 5 - acute;
        return Gaussian.of(underRoot).sqrt(bits).multiply(Gaussian.of(fromHalfTurn < 6 ? -1 : 1, 0, 2));
    }

    private Scalar power(Scalar base, Scalar exponent) {
        if (exponent.isZero() || base.equals(Gaussian.ONE)) {
            return Gaussian.ONE;
        }
        if (base.mayBeZero()) {
            return powerOfZero(base, exponent);
        }
        if (exponent instanceof Gaussian fraction && fraction.isReal() && fraction.bitLength() <= 30) {
            if (Math.abs(base.log2Abs() * fraction.real()) > LARGEST) {
                throw Limits.magnitude();
            }
            int times = fraction.realNumerator().intValue();
            Scalar root = root(base, fraction.denominator().intValue());
            boolean tooLong = (root.bitLength() - 1L) * Math.abs(times) > 2L * LONGEST_EXACT;
            return (tooLong ? root.toBall(bits) : root).pow(times);
        }
        return exp(exponent.multiply(Elementary.log(base.toBall(bits), bits)), null);
    }

    private Scalar powerOfZero(Scalar base, Scalar exponent) {
        if (!exponent.im().mayBeZero() || exponent.sign() <= 0) {
            throw new Undecided(BY_ZERO);
        }
        if (base.isZero()) {
            return base;
        }
        double size = base.toBall(bits).upperBound().log2();
        if (size > 0) {
            throw new Undecided(Elementary.TOO_WIDE);
        }
        int bound = (int) (size * Math.min(1, exponent.real())) + 2;
        return Gaussian.ZERO.toBall(bits).widen(Bound.powerOfTwo(bound));
    }

    private Scalar root(Scalar z, int index) {
        if (index == 1 || index % 2 == 0) {
            return index == 1 ? z : root(z.sqrt(bits), index / 2);
        }
        Scalar log = Elementary.log(z.toBall(bits), bits);
        Ball root = exp(log.multiply(Gaussian.of(1, 0, index)), null).toBall(bits);
        if (z instanceof Gaussian exact && index < 100) {
            // If the root is a Gaussian rational, its product with the denominator of z is a Gaussian integer.
            Gaussian scale = Gaussian.of(exact.denominator());
            Gaussian nearest = root.midpoint().multiply(scale).nearest().divide(scale);
            if (root.subtract(nearest).mayBeZero() && nearest.pow(index).equals(exact)) {
                return nearest;
            }
        }
        return root;
    }
}
