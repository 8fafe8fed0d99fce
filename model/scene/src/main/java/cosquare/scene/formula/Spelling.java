package cosquare.scene.formula;

import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Radical;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Surd;
import cosquare.scene.formula.Formula.Digits;
import cosquare.scene.formula.Formula.Fenced;
import cosquare.scene.formula.Formula.Fraction;
import cosquare.scene.formula.Formula.Infix;
import cosquare.scene.formula.Formula.Letter;
import cosquare.scene.formula.Formula.Prefixed;
import cosquare.scene.formula.Formula.Root;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** One way to write an exact number as a single fraction: a Gaussian rational or a surd, times or over a root. */
record Spelling(Scalar factor, Formula above, Formula below) {
    /** The shortest, when each root is written as {@code roots} says. */
    static Spelling of(Scalar number, UnaryOperator<Formula> roots) {
        // Of two that are equally long the first is taken: 1/√3 rather than √3/3.
        List<Spelling> all = new ArrayList<>();
        if (number instanceof Radical radical) {
            all.add(new Spelling(radical.factor(), Formula.empty(), root(radical.radicand(), radical.index())));
            if (radical.inverse() instanceof Radical inverse) {
                all.add(new Spelling(
                        inverse.factor().inverse(), root(inverse.radicand(), inverse.index()), Formula.empty()));
            }
        } else {
            for (Surd.Term term : Surd.terms(number)) {
                if (!term.isRational() && !term.coefficient().isIntegral()) {
                    Scalar root = term.radicand().sqrt(number.bits());
                    all.add(new Spelling(number.multiply(root), Formula.empty(), root(term.radicand(), 2)));
                }
            }
            all.add(new Spelling(number, Formula.empty(), Formula.empty()));
        }
        all.removeIf(spelling -> !spelling.factor.isInField());
        return all.size() == 1
                ? all.get(0)
                : Collections.min(all, Comparator.comparingInt(spelling -> length(spelling.written(roots))));
    }

    private static Formula root(Scalar radicand, int index) {
        return new Root(fraction(radicand, Formula.empty(), Formula.empty(), root -> root), index);
    }

    /** The number of symbols that a reader sees. */
    static int length(Formula formula) {
        return formula.nodes()
                .mapToInt(node -> {
                    if (node instanceof Infix infix) {
                        return infix.operators().stream()
                                .mapToInt(operator -> operator.symbol.length())
                                .sum();
                    }
                    return node instanceof Digits digits
                            ? digits.text().length()
                            : node instanceof Fenced
                                    ? 2
                                    : node instanceof Letter || node instanceof Root || node instanceof Prefixed
                                            ? 1
                                            : 0;
                })
                .sum();
    }

    Formula written(UnaryOperator<Formula> roots) {
        return fraction(
                factor,
                above.isEmpty() ? above : roots.apply(above),
                below.isEmpty() ? below : roots.apply(below),
                roots);
    }

    /** factor · above / below, for a Gaussian rational or a surd and two symbols that may be empty. */
    static Formula fraction(Scalar factor, Formula above, Formula below, UnaryOperator<Formula> roots) {
        if (factor.isZero()) {
            return Numbers.ZERO;
        }
        Gaussian denominator = Gaussian.of(Surd.clearing(List.of(factor)).realNumerator());
        Formula bottom = times(whole(denominator), below);
        List<Surd.Term> terms = Surd.terms(factor.multiply(denominator));
        boolean negative = terms.stream()
                .allMatch(term -> term.coefficient().sign() <= 0
                        && term.coefficient().im().sign() <= 0);
        if (negative && !(above.isEmpty() && bottom.equals(Numbers.ONE))) {
            return Compose.negated(fraction(factor.negate(), above, below, roots));
        }
        Formula top = times(
                Compose.sum(terms.stream()
                        .sorted(Comparator.comparing(term -> term.coefficient().sign() == 0))
                        .map(term -> term.isRational()
                                ? whole(term.coefficient())
                                : fraction(
                                        term.coefficient(),
                                        roots.apply(root(term.radicand(), 2)),
                                        Formula.empty(),
                                        roots))
                        .toList()),
                above);
        return bottom.equals(Numbers.ONE) ? top : new Fraction(top, bottom);
    }

    private static Formula times(Formula coefficient, Formula symbol) {
        return symbol.isEmpty() ? coefficient : Compose.times(coefficient, symbol);
    }

    private static Formula whole(Gaussian integer) {
        return complex(signed(integer.re().toString()), signed(integer.im().toString()));
    }

    /** From decimal digits, which may start with a minus. */
    static Formula signed(String digits) {
        return digits.startsWith("-") ? Compose.negated(new Digits(digits.substring(1))) : new Digits(digits);
    }

    static Formula complex(Formula re, Formula im) {
        if (im.bare().equals(Numbers.ZERO)) {
            return re;
        }
        Formula imaginary = Compose.times(im, Numbers.I);
        return re.bare().equals(Numbers.ZERO) ? imaginary : Compose.sum(List.of(re, imaginary));
    }
}
