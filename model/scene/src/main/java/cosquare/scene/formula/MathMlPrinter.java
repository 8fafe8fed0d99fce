package cosquare.scene.formula;

import cosquare.scene.formula.Formula.Accent;
import cosquare.scene.formula.Formula.Accented;
import cosquare.scene.formula.Formula.Applied;
import cosquare.scene.formula.Formula.Approximate;
import cosquare.scene.formula.Formula.Arrow;
import cosquare.scene.formula.Formula.Digits;
import cosquare.scene.formula.Formula.Fenced;
import cosquare.scene.formula.Formula.Fraction;
import cosquare.scene.formula.Formula.Grid;
import cosquare.scene.formula.Formula.Infix;
import cosquare.scene.formula.Formula.Inked;
import cosquare.scene.formula.Formula.Keyed;
import cosquare.scene.formula.Formula.Letter;
import cosquare.scene.formula.Formula.Prefixed;
import cosquare.scene.formula.Formula.Root;
import cosquare.scene.formula.Formula.Scripted;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prints a formula as MathML Core. Each node is one element, with a key as {@code data-key} and an ink as a class. */
final class MathMlPrinter {
    private MathMlPrinter() {}

    static String print(Formula formula) {
        if (formula instanceof Letter letter) {
            boolean upright = "ΓΔΘΛΞΠΣΦΨΩ".contains(letter.name());
            return element(
                    "mi",
                    upright ? " mathvariant=\"normal\"" : "",
                    escaped(letter.name().replace('*', '∗')));
        } else if (formula instanceof Digits digits) {
            return element("mn", "", escaped(digits.text()));
        } else if (formula instanceof Formula.Words words) {
            return element("mtext", "", escaped(words.text()).replace(' ', '\u00a0'));
        } else if (formula instanceof Keyed keyed) {
            return element("mrow", " data-key=\"" + escaped(keyed.key().name()) + "\"", print(keyed.part()));
        } else if (formula instanceof Inked inked) {
            return element(
                    "mrow", " class=\"ink-" + inked.ink().name().toLowerCase(Locale.ROOT) + "\"", print(inked.part()));
        } else if (formula instanceof Approximate approximate) {
            return print(approximate.part());
        } else if (formula instanceof Prefixed prefixed) {
            return element("mrow", "", operator(prefixed.operator()) + print(prefixed.operand()));
        } else if (formula instanceof Infix infix) {
            return element(
                    "mrow",
                    "",
                    IntStream.range(0, infix.parts().size())
                            .mapToObj(k ->
                                    (k == 0 ? "" : operator(infix.operators().get(k - 1)))
                                            + print(infix.parts().get(k)))
                            .collect(Collectors.joining()));
        } else if (formula instanceof Fraction fraction) {
            return of("mfrac", List.of(fraction.above(), fraction.below()));
        } else if (formula instanceof Root root) {
            return root.index() == 2
                    ? of("msqrt", List.of(root.radicand()))
                    : of("mroot", List.of(root.radicand(), Formula.of(root.index())));
        } else if (formula instanceof Scripted scripted) {
            return of(
                    scripted.below().isEmpty() ? "msup" : scripted.above().isEmpty() ? "msub" : "msubsup",
                    Stream.concat(
                                    Stream.of(scripted.base()),
                                    Stream.of(scripted.below(), scripted.above())
                                            .filter(script -> !script.isEmpty()))
                            .toList());
        } else if (formula instanceof Accented accented) {
            return element(
                    "mover",
                    " accent=\"true\"",
                    print(accented.base()) + element("mo", "", accented.accent() == Accent.BAR ? "¯" : "^"));
        } else if (formula instanceof Fenced fenced) {
            String size = fenced.isTall() ? "" : " stretchy=\"false\"";
            return element(
                    "mrow",
                    "",
                    element("mo", size, fenced.fence().open)
                            + print(fenced.inner())
                            + element("mo", size, fenced.fence().close));
        } else if (formula instanceof Applied applied) {
            return element(
                    "mrow",
                    "",
                    element("mi", "", escaped(applied.function()))
                            + element("mo", " rspace=\"0.17em\"", "\u2061")
                            + print(applied.argument()));
        } else if (formula instanceof Grid grid) {
            return element(
                    "mtable",
                    "",
                    grid.rows().stream()
                            .map(row -> element(
                                    "mtr",
                                    "",
                                    row.stream()
                                            .map(cell -> of("mtd", List.of(cell)))
                                            .collect(Collectors.joining())))
                            .collect(Collectors.joining()));
        }
        return element("mover", "", element("mo", "", "⟶") + print(((Arrow) formula).label()));
    }

    private static String operator(Operator operator) {
        String symbol = operator == Operator.JUXTAPOSED ? "\u2062" : escaped(operator.symbol);
        return (symbol.isEmpty() ? "" : element("mo", "", symbol))
                + (operator == Operator.GAP || operator == Operator.AND ? "<mspace width=\"1em\"></mspace>" : "");
    }

    private static String of(String name, List<Formula> children) {
        return element(name, "", children.stream().map(MathMlPrinter::print).collect(Collectors.joining()));
    }

    private static String element(String name, String attributes, String content) {
        return "<" + name + attributes + ">" + content + "</" + name + ">";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
