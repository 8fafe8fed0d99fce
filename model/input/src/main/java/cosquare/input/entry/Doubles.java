package cosquare.input.entry;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.number.Rounded;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Evaluates entries with letters in double precision, for a picture of many thousand matrices. It bounds no error. */
public final class Doubles {
    private static final Rounded ONE = new Rounded(1, 0);
    private static final Rounded I = new Rounded(0, 1);

    private final int order;
    private final List<Function<Map<String, Rounded>, Rounded>> cells = new ArrayList<>();

    /** The entries must have no problems. */
    public Doubles(Entries template) {
        order = template.order();
        for (int k = 0; k < order * order; k++) {
            Entry entry = template.get(k / order, k % order);
            Rounded constant = entry.approximate().orElse(new Rounded(Double.NaN, 0));
            cells.add(
                    entry.parameters().isEmpty()
                            ? letters -> constant
                            : compiled(entry.expression().orElseThrow()));
        }
    }

    /** Empty where an entry has no finite value. */
    public Optional<DoubleMatrix> at(Map<String, Rounded> letters) {
        double[][] re = new double[order][order];
        double[][] im = new double[order][order];
        for (int k = 0; k < cells.size(); k++) {
            Rounded z = cells.get(k).apply(letters);
            if (!z.isFinite()) {
                return Optional.empty();
            }
            re[k / order][k % order] = z.real();
            im[k / order][k % order] = z.imag();
        }
        return Optional.of(DoubleMatrix.wrap(re, im));
    }

    private static Function<Map<String, Rounded>, Rounded> compiled(Expression expression) {
        if (expression instanceof Expression.Parameter letter) {
            return letters -> Objects.requireNonNull(letters.get(letter.name()));
        } else if (expression instanceof Expression.Call call) {
            return compiled(call.argument()).andThen(z -> applied(call.function(), z));
        } else if (expression instanceof Expression.Binary binary) {
            Function<Map<String, Rounded>, Rounded> left = compiled(binary.left());
            Function<Map<String, Rounded>, Rounded> right = compiled(binary.right());
            return letters -> applied(binary.operator(), left.apply(letters), right.apply(letters));
        }
        Rounded constant = Rounded.of(new Evaluator().evaluate(expression).number());
        return letters -> constant;
    }

    private static Rounded applied(Expression.Function function, Rounded z) {
        return switch (function) {
            case NEGATE -> z.negate();
            case DEGREES -> times(z, new Rounded(Math.PI / 180, 0));
            case SQRT -> z.sqrt(0);
            case EXP -> exp(z);
            case LOG -> log(z);
            case SIN -> times(sinh(times(I, z)), I.negate());
            case COS -> cosh(times(I, z));
            case TAN -> over(sinh(times(I, z)), times(I, cosh(times(I, z))));
            case SINH -> sinh(z);
            case COSH -> cosh(z);
            case TANH -> over(sinh(z), cosh(z));
            case CBRT -> z.imag() == 0 ? new Rounded(Math.cbrt(z.real()), 0) : power(z, new Rounded(1.0 / 3, 0));
            case CONJ -> z.conjugate();
            case ABS -> new Rounded(z.abs(), 0);
        };
    }

    private static Rounded applied(Expression.Operator operator, Rounded z, Rounded w) {
        return switch (operator) {
            case ADD -> new Rounded(z.real() + w.real(), z.imag() + w.imag());
            case SUBTRACT -> new Rounded(z.real() - w.real(), z.imag() - w.imag());
            case MULTIPLY -> times(z, w);
            case DIVIDE -> over(z, w);
            case POWER -> power(z, w);
            case POLAR -> times(z, exp(times(I, w)));
        };
    }

    private static Rounded times(Rounded z, Rounded w) {
        return new Rounded(z.real() * w.real() - z.imag() * w.imag(), z.real() * w.imag() + z.imag() * w.real());
    }

    private static Rounded over(Rounded z, Rounded w) {
        return w.isZero() || !w.isFinite() ? new Rounded(Double.NaN, 0) : times(z, w.inverse());
    }

    private static Rounded exp(Rounded z) {
        return Rounded.polar(Math.exp(z.real()), z.imag());
    }

    /** Adding 0 turns −0 into +0, so that a negative number has the argument π. */
    private static Rounded log(Rounded z) {
        return new Rounded(Math.log(z.abs()), Math.atan2(z.imag() + 0.0, z.real()));
    }

    private static Rounded sinh(Rounded z) {
        return new Rounded(Math.sinh(z.real()) * Math.cos(z.imag()), Math.cosh(z.real()) * Math.sin(z.imag()));
    }

    private static Rounded cosh(Rounded z) {
        return new Rounded(Math.cosh(z.real()) * Math.cos(z.imag()), Math.sinh(z.real()) * Math.sin(z.imag()));
    }

    /** A whole power is a product, so that a real number stays real. */
    private static Rounded power(Rounded z, Rounded w) {
        if (w.imag() == 0 && w.real() == Math.rint(w.real()) && Math.abs(w.real()) < 1e6) {
            Rounded product = Rounded.of(z.pow((int) Math.abs(w.real())));
            return w.real() < 0 ? over(ONE, product) : product;
        }
        return z.isZero() && w.real() > 0 ? z : exp(times(w, log(z)));
    }
}
