package cosquare.teach.story;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.polynomial.Factors;
import cosquare.algebra.polynomial.Polynomial;
import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Symbols;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Characteristic polynomials as they are written in steps. */
public final class Polynomials {
    /** With more distinct roots, the factors are not looked for. */
    private static final int MOST_ROOTS = 12;

    private Polynomials() {}

    /** An eigenvalue or its mirror, with its letter. */
    public record Root(Formula name, Value value, int multiplicity) {}

    public static List<Root> roots(Decomposition answer, Symbols symbols) {
        List<Root> roots = new ArrayList<>();
        List<Eigenvalue> spectrum = answer.spectrum();
        for (int k = 0; k < spectrum.size(); k++) {
            Eigenvalue eigenvalue = spectrum.get(k);
            roots.add(new Root(symbols.root(k), eigenvalue.value(), eigenvalue.multiplicity()));
            Value mirror = eigenvalue.mirror();
            if (mirror != null) {
                roots.add(new Root(symbols.mirror(k), mirror, eigenvalue.multiplicity()));
            }
        }
        return roots;
    }

    /** {@code lead} times a monic polynomial, as a product. */
    public static Formula factored(Scalar lead, @Nullable Matrix monic, List<Root> roots) {
        boolean exact = monic != null
                && monic.isRational()
                && Numbers.isExact(monic)
                && Numbers.isExact(lead)
                && roots.size() <= MOST_ROOTS;
        List<Formula> factors = new ArrayList<>();
        if (monic != null && exact) {
            Factors.of(
                            new Polynomial(monic.entries()),
                            roots.stream().map(root -> root.value.number()).toList())
                    .forEach((factor, power) -> factors.add(power(Numbers.polynomial(factor.coefficients()), power)));
        } else {
            factors.addAll(cut(
                    roots,
                    8,
                    root -> power(
                            Formula.of(
                                    "z + ‹1›",
                                    Numbers.rounded(root.value.number().negate(), Numbers.DIGITS)),
                            root.multiplicity)));
        }
        return Compose.times(Numbers.number(lead, exact), Compose.joined(Operator.JUXTAPOSED, factors));
    }

    private static Formula power(Formula factor, int power) {
        return Compose.power(Compose.bracketed(factor), power == 1 ? Formula.empty() : Formula.of(power));
    }

    /** Each root with its letter. */
    public static Formula listed(List<Root> roots) {
        return Compose.joined(Operator.AND, cut(roots, 6, root -> Formula.of("‹1› = ‹2›", root.name, root.value)));
    }

    /** A longer list than {@code most} loses its middle. */
    public static <T> List<Formula> cut(List<T> items, int most, Function<T, Formula> write) {
        if (items.size() <= most) {
            return items.stream().map(write).toList();
        }
        return Stream.concat(
                        items.stream().limit(most - 2L).map(write),
                        Stream.of(Formula.of("\\cdots"), write.apply(items.get(items.size() - 1))))
                .toList();
    }
}
