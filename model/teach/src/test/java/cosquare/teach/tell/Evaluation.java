package cosquare.teach.tell;

import static org.assertj.core.api.Assertions.assertThat;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Fence;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Formula.Applied;
import cosquare.scene.formula.Formula.Fenced;
import cosquare.scene.formula.Formula.Infix;
import cosquare.scene.formula.Formula.Prefixed;
import cosquare.scene.formula.Formula.Scripted;
import cosquare.scene.formula.Operator;
import cosquare.solve.form.Block;
import cosquare.solve.form.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The value of one formula, in doubles. A number is a 1 × 1 matrix. It throws for whatever it cannot evaluate. */
final class Evaluation {
    /** Stands for I, whose order comes from what it meets. */
    private static final Matrix ONE = number(Gaussian.ONE);

    private final Function<Formula, Optional<Matrix>> letters;
    private final List<Integer> sizes;
    private double scale;

    /** {@code sizes} are those that the index N stands for. */
    Evaluation(Function<Formula, Optional<Matrix>> letters, List<Integer> sizes) {
        this.letters = letters;
        this.sizes = sizes;
    }

    /** The largest modulus that was met, which bounds the rounding errors. */
    double scale() {
        return scale;
    }

    static Matrix number(Scalar z) {
        return Matrix.of(1, 1, (r, c) -> new Rounded(z.real(), z.imag()));
    }

    static boolean isNumber(Matrix m) {
        return m.rows() == 1 && m.columns() == 1;
    }

    Matrix of(Formula formula) {
        Matrix value = letters.apply(formula.bare()).orElseGet(() -> compute(formula.bare()));
        scale = Math.max(scale, Math.pow(2, value.log2Max()));
        return value;
    }

    private Scalar scalar(Formula formula) {
        Matrix value = of(formula);
        assertThat(isNumber(value)).as("%s is a number", formula.plain()).isTrue();
        return value.get(0, 0);
    }

    private Matrix compute(Formula formula) {
        if (formula instanceof Formula.Digits digits) {
            return number(new Rounded(Double.parseDouble(digits.text()), 0));
        } else if (formula instanceof Formula.Letter letter) {
            return switch (letter.name()) {
                case "i" -> number(Gaussian.I);
                case "π" -> number(new Rounded(Math.PI, 0));
                case "I" -> ONE;
                default -> throw unknown(formula);
            };
        } else if (formula instanceof Prefixed prefixed && prefixed.operator() != Operator.PLUS_MINUS) {
            return of(prefixed.operand()).scaled(Gaussian.of(prefixed.operator() == Operator.MINUS ? -1 : 1));
        } else if (formula instanceof Infix infix) {
            return infix(infix);
        } else if (formula instanceof Formula.Fraction fraction) {
            return of(fraction.above()).scaled(scalar(fraction.below()).inverse());
        } else if (formula instanceof Formula.Root root) {
            return power(of(root.radicand()), 1.0 / root.index());
        } else if (formula instanceof Formula.Accented accented && accented.accent() == Formula.Accent.BAR) {
            return of(accented.base()).conjugate();
        } else if (formula instanceof Scripted scripted) {
            return scripted(scripted);
        } else if (formula instanceof Fenced fenced) {
            return fenced.fence() == Fence.MODULUS
                    ? power(number(scalar(fenced.inner()).norm()), 0.5)
                    : of(fenced.inner());
        } else if (formula instanceof Formula.Grid grid) {
            return grid.rows().stream()
                    .map(row -> Matrix.beside(row.stream().map(this::of).toList()))
                    .reduce(Matrix::stacked)
                    .orElseThrow();
        } else if (formula instanceof Applied applied && applied.function().equals("det")) {
            return number(determinant(of(applied.argument())));
        }
        throw unknown(formula);
    }

    private static AssertionError unknown(Formula formula) {
        return new AssertionError("cannot evaluate " + formula.plain());
    }

    private Matrix infix(Infix infix) {
        List<Formula> parts = infix.parts();
        Operator first = infix.operators().get(0);
        if (first == Operator.COMMA || first == Operator.DIRECT_SUM) {
            List<Matrix> values = parts.stream().map(this::of).toList();
            return first == Operator.COMMA ? Matrix.beside(values).transpose() : Matrix.directSum(values);
        }
        Matrix result = first.level() == Operator.Level.SUM ? number(Gaussian.ZERO) : ONE;
        for (int k = 0; k < parts.size(); k++) {
            Operator operator = k > 0
                    ? infix.operators().get(k - 1)
                    : first.level() == Operator.Level.SUM ? Operator.PLUS : Operator.DOT;
            // J and H take their parameter in brackets.
            boolean takes = k + 1 < parts.size()
                    && parts.get(k).bare() instanceof Scripted name
                    && name.base().plain().matches("[JH]");
            Matrix next =
                    takes ? parametrized((Scripted) parts.get(k).bare(), scalar(parts.get(++k))) : of(parts.get(k));
            result = switch (operator) {
                case PLUS -> sum(result, next);
                case MINUS -> sum(result, next.scaled(Gaussian.of(-1)));
                case JUXTAPOSED, SPACED, DOT, TIMES -> product(result, next);
                case SLASH -> product(result, next.inverse());
                default -> throw unknown(infix);
            };
            scale = Math.max(scale, Math.pow(2, result.log2Max()));
        }
        return result;
    }

    private List<Integer> sizes(Scripted name) {
        return name.below().plain().equals("N")
                ? sizes
                : List.of((int) Math.round(scalar(name.below()).real()));
    }

    private Matrix parametrized(Scripted name, Scalar parameter) {
        return Matrix.directSum(sizes(name).stream()
                .map(size -> name.base().plain().equals("J")
                        ? Block.jordan(size, parameter)
                        : new Block.Pair(size, Value.of(parameter)).matrix())
                .toList());
    }

    /** A number beside a square matrix is that multiple of I, and 0 goes with any matrix. */
    static Matrix sum(Matrix a, Matrix b) {
        if (isNumber(a) != isNumber(b)) {
            Matrix whole = isNumber(a) ? b : a;
            Scalar shift = (isNumber(a) ? a : b).get(0, 0);
            assertThat(shift.isZero() || whole.rows() == whole.columns())
                    .as("a number is added to a vector")
                    .isTrue();
            return shift.isZero() ? whole : whole.shifted(shift.negate());
        }
        assertThat(List.of(a.rows(), a.columns())).as("the shapes in a sum").isEqualTo(List.of(b.rows(), b.columns()));
        return a.plus(b);
    }

    private static Matrix product(Matrix a, Matrix b) {
        if (isNumber(a) || isNumber(b)) {
            return isNumber(a) ? b.scaled(a.get(0, 0)) : a.scaled(b.get(0, 0));
        }
        assertThat(a.columns()).as("the shapes in a product").isEqualTo(b.rows());
        return a.times(b);
    }

    private Matrix scripted(Scripted scripted) {
        Formula above = scripted.above();
        if (above.isEmpty()) {
            if (scripted.base() instanceof Formula.Accented bar && bar.accent() == Formula.Accent.BAR) {
                return of(Compose.indexed(bar.base(), scripted.below())).conjugate();
            }
            String name = scripted.base().plain();
            if (!name.matches("[ΔΓI]")) {
                throw unknown(scripted);
            }
            return Matrix.directSum(sizes(scripted).stream()
                    .map(size -> name.equals("I")
                            ? Matrix.identity(size)
                            : name.equals("Γ")
                                    ? new Block.Gamma(size).matrix()
                                    : Block.delta(size, Gaussian.ONE, Gaussian.I))
                    .toList());
        }
        if (scripted.base().plain().equals("e") && scripted.below().isEmpty()) {
            Scalar exponent = scalar(above);
            return number(Rounded.polar(Math.exp(exponent.real()), exponent.imag()));
        }
        Matrix base = of(
                scripted.below().isEmpty()
                        ? scripted.base()
                        : new Scripted(scripted.base(), scripted.below(), Formula.empty()));
        return switch (above.plain()) {
            case "*" -> base.adjoint(Relation.STAR);
            case "T" -> base.transpose();
            case "°" -> base.scaled(new Rounded(Math.PI / 180, 0));
            default -> power(base, scalar(above).real());
        };
    }

    /** A fractional power is for a matrix with one eigenvalue, by the binomial series. */
    private static Matrix power(Matrix base, double exponent) {
        Matrix result = Matrix.identity(base.rows());
        if (exponent == Math.rint(exponent)) {
            Matrix factor = exponent < 0 ? base.inverse() : base;
            for (int k = 0; k < Math.abs(exponent); k++) {
                result = result.times(factor);
            }
            return result;
        }
        Scalar eigenvalue = base.trace().divide(Gaussian.of(base.rows()));
        if (eigenvalue.isZero()) {
            return base;
        }
        Matrix term = result;
        for (int k = 1; k < base.rows(); k++) {
            term = term.times(base.scaled(eigenvalue.inverse()).shifted(Gaussian.ONE))
                    .scaled(new Rounded((exponent - k + 1) / k, 0));
            result = result.plus(term);
        }
        return result.scaled(
                Rounded.polar(Math.pow(2, exponent * eigenvalue.log2Abs()), exponent * eigenvalue.argument()));
    }

    private Scalar determinant(Matrix m) {
        Scalar sum = m.rows() == 0 ? Gaussian.ONE : Gaussian.ZERO;
        for (int c = 0; c < m.rows(); c++) {
            int struck = c;
            Scalar term = m.get(0, c)
                    .multiply(
                            m.rows() == 1
                                    ? Gaussian.ONE
                                    : determinant(m.select(
                                            Matrix.range(1, m.rows()),
                                            IntStream.range(0, m.rows())
                                                    .filter(k -> k != struck)
                                                    .toArray())));
            scale = Math.max(scale, Math.pow(2, term.log2Abs()));
            sum = c % 2 == 0 ? sum.add(term) : sum.subtract(term);
        }
        return sum;
    }
}
