package cosquare.scene.formula;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Radical;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Surd;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One way to write an exact number as a single fraction: a Gaussian rational or a surd, times or over a root. */
record OldSpelling(
        Scalar factor, @Nullable Root above, @Nullable Root below) {
    /** The square or fourth root of a Gaussian integer or a surd. */
    record Root(Scalar radicand, int index) {
        String tex() {
            return (index == 2 ? "\\sqrt{" : "\\sqrt[4]{") + fraction(radicand, "", "", Root::tex) + "}";
        }
    }

    private static final Pattern UNSEEN = Pattern.compile("\\\\frac|sqrt|\\[4]|[{}_]");

    /** The shortest, when the roots are written in the given way. */
    static OldSpelling of(Scalar number, Function<Root, String> roots) {
        // Of two that are equally long the first is taken: 1/√3 rather than √3/3.
        List<OldSpelling> all = new ArrayList<>();
        if (number instanceof Radical radical) {
            all.add(new OldSpelling(radical.factor(), null, new Root(radical.radicand(), radical.index())));
            if (radical.inverse() instanceof Radical inverse) {
                OldSpelling over = new OldSpelling(
                        inverse.factor().inverse(), new Root(inverse.radicand(), inverse.index()), null);
                all.add(over);
            }
        } else {
            for (Surd.Term term : Surd.terms(number)) {
                if (!term.isRational() && !term.coefficient().isIntegral()) {
                    Scalar root = term.radicand().sqrt(number.bits());
                    all.add(new OldSpelling(number.multiply(root), null, new Root(term.radicand(), 2)));
                }
            }
            all.add(new OldSpelling(number, null, null));
        }
        all.removeIf(spelling -> !spelling.factor.isInField());
        return all.size() == 1
                ? all.get(0)
                : Collections.min(all, Comparator.comparingInt(spelling -> length(spelling.tex(roots))));
    }

    /** The number of symbols that a reader sees. */
    static int length(String latex) {
        return UNSEEN.matcher(latex).replaceAll("").length();
    }

    String tex(Function<Root, String> roots) {
        return fraction(
                factor, above == null ? "" : roots.apply(above), below == null ? "" : roots.apply(below), roots);
    }

    /** factor · above / below, for a Gaussian rational or a surd and two symbols that may be empty. */
    static String fraction(Scalar factor, String above, String below, Function<Root, String> roots) {
        if (factor.isZero()) {
            return "0";
        }
        Gaussian denominator = Gaussian.of(Surd.clearing(List.of(factor)).realNumerator());
        String bottom = (denominator.equals(Gaussian.ONE) ? "" : denominator.toString()) + below;
        List<Surd.Term> terms = Surd.terms(factor.multiply(denominator));
        boolean negative = terms.stream()
                .allMatch(term -> term.coefficient().sign() <= 0
                        && term.coefficient().im().sign() <= 0);
        if (negative && !(above.isEmpty() && bottom.isEmpty())) {
            return "-" + fraction(factor.negate(), above, below, roots);
        }
        String top = Tex.sum(terms.stream()
                .sorted(Comparator.comparing(term -> term.coefficient().sign() == 0))
                .map(term -> term.isRational()
                        ? term.coefficient().toString()
                        : fraction(term.coefficient(), roots.apply(new Root(term.radicand(), 2)), "", roots))
                .toList());
        if (!above.isEmpty()) {
            top = (Tex.isSum(top) ? "(" + top + ")" : top.equals("1") ? "" : top) + above;
        }
        return bottom.isEmpty() ? top : "\\frac{" + top + "}{" + bottom + "}";
    }
}
