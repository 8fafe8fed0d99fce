package cosquare.teach.idea;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.polynomial.Factors;
import cosquare.algebra.polynomial.Polynomial;
import cosquare.scene.formula.Tex;
import cosquare.scene.formula.TexWidth;
import cosquare.scene.text.Symbols;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.trace.Decomposition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Characteristic polynomials as they are written in steps. */
public final class OldPolynomials {
    /** With more distinct roots, the factors are not looked for. */
    private static final int MOST_ROOTS = 12;

    /** In points. A wider product may be broken between its factors. */
    private static final double WIDEST_WHOLE = 190;

    private OldPolynomials() {}

    /** An eigenvalue or its mirror, with its letter. */
    public record Root(String name, Value value, int multiplicity) {}

    public static List<Root> roots(Decomposition answer, Symbols symbols) {
        List<Root> roots = new ArrayList<>();
        List<Eigenvalue> spectrum = answer.spectrum();
        for (int k = 0; k < spectrum.size(); k++) {
            Eigenvalue eigenvalue = spectrum.get(k);
            roots.add(new Root(symbols.root(k).latex(), eigenvalue.value(), eigenvalue.multiplicity()));
            Value mirror = eigenvalue.mirror();
            if (mirror != null) {
                roots.add(new Root(symbols.mirror(k).latex(), mirror, eigenvalue.multiplicity()));
            }
        }
        return roots;
    }

    /** The pieces of {@code lead} times a monic polynomial, as a product. The first starts with = or ≈. */
    public static List<String> factored(Scalar lead, @Nullable Matrix monic, List<Root> roots) {
        List<String> pieces = new ArrayList<>();
        String start;
        if (monic != null
                && monic.isRational()
                && Tex.isExact(monic)
                && Tex.isExact(lead)
                && roots.size() <= MOST_ROOTS) {
            start = "= " + Tex.coefficient(Tex.number(lead));
            Factors.of(
                            new Polynomial(monic.entries()),
                            roots.stream().map(root -> root.value.number()).toList())
                    .forEach((factor, power) -> pieces.add(power(Tex.polynomial(factor.coefficients()), power)));
        } else {
            start = "\\approx " + Tex.coefficient(Tex.rounded(lead, Tex.DIGITS));
            pieces.addAll(cut(
                    roots,
                    4,
                    root -> power(
                            Tex.sum(List.of("z", Tex.rounded(root.value.number().negate(), Tex.DIGITS))),
                            root.multiplicity)));
        }
        pieces.set(0, start + pieces.get(0));
        String product = String.join(" ", pieces);
        return TexWidth.of(product) < WIDEST_WHOLE ? List.of(product) : pieces;
    }

    private static String power(String factor, int power) {
        return (factor.contains("\\frac") ? "\\left(" + factor + "\\right)" : "(" + factor + ")")
                + (power == 1 ? "" : "^{" + power + "}");
    }

    /** Each root with its letter, as pieces of a line. */
    public static List<String> listed(List<Root> roots) {
        List<String> pieces = cut(roots, 6, root -> Tex.equation(root.name, root.value));
        return IntStream.range(0, pieces.size())
                .mapToObj(k -> pieces.get(k) + (k + 1 < pieces.size() ? ", \\quad" : ""))
                .toList();
    }

    /** A longer list than {@code most} loses its middle. */
    public static <T> List<String> cut(List<T> items, int most, Function<T, String> write) {
        if (items.size() <= most) {
            return items.stream().map(write).toList();
        }
        return Stream.concat(
                        items.stream().limit(most - 2L).map(write),
                        Stream.of("\\cdots", write.apply(items.get(items.size() - 1))))
                .toList();
    }
}
