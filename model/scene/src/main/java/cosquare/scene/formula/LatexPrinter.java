package cosquare.scene.formula;

import cosquare.scene.formula.Formula.Accent;
import cosquare.scene.formula.Formula.Accented;
import cosquare.scene.formula.Formula.Applied;
import cosquare.scene.formula.Formula.Arrow;
import cosquare.scene.formula.Formula.Digits;
import cosquare.scene.formula.Formula.Fenced;
import cosquare.scene.formula.Formula.Fraction;
import cosquare.scene.formula.Formula.Grid;
import cosquare.scene.formula.Formula.Infix;
import cosquare.scene.formula.Formula.Letter;
import cosquare.scene.formula.Formula.Prefixed;
import cosquare.scene.formula.Formula.Root;
import cosquare.scene.formula.Formula.Scripted;
import cosquare.scene.formula.Formula.Wrapped;
import cosquare.scene.formula.Operator.Level;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Prints a formula for LaTeX's math mode. */
public final class LatexPrinter {
    private static final Map<Character, String> ESCAPES =
            Map.of('\\', "}\\backslash\\text{", '^', "\\^{}", '~', "\\~{}");

    private final BiFunction<Wrapped, String, String> dress;

    private LatexPrinter(BiFunction<Wrapped, String, String> dress) {
        this.dress = dress;
    }

    /** {@code dress} is given each keyed, inked or rounded part with its LaTeX, and may put a command round it. */
    public static String print(Formula formula, BiFunction<Wrapped, String, String> dress) {
        return new LatexPrinter(dress).of(formula);
    }

    private String of(Formula formula) {
        if (formula instanceof Letter letter) {
            return Letters.latex(letter.name());
        } else if (formula instanceof Digits digits) {
            return digits.text();
        } else if (formula instanceof Formula.Words words) {
            return words.isEmpty() ? "{}" : "\\text{" + escaped(words.text()) + "}";
        } else if (formula instanceof Wrapped wrapped) {
            return dress.apply(wrapped, of(wrapped.part()));
        } else if (formula instanceof Prefixed prefixed) {
            return adjoined(
                    prefixed.operator().latex,
                    prefixed.operator().level() == Level.RELATION ? " " : "",
                    of(prefixed.operand()));
        } else if (formula instanceof Infix infix) {
            return infix(infix);
        } else if (formula instanceof Fraction fraction) {
            return "\\frac{" + of(fraction.above()) + "}{" + of(fraction.below()) + "}";
        } else if (formula instanceof Root root) {
            return "\\sqrt" + (root.index() == 2 ? "" : "[" + root.index() + "]") + "{" + of(root.radicand()) + "}";
        } else if (formula instanceof Scripted scripted) {
            return of(scripted.base()) + script("_", scripted.below()) + script("^", scripted.above());
        } else if (formula instanceof Accented accented) {
            String command = accented.accent() == Accent.HAT
                    ? "\\hat"
                    : accented.base() instanceof Letter ? "\\bar" : "\\overline";
            return command + "{" + of(accented.base()) + "}";
        } else if (formula instanceof Fenced fenced) {
            return fenced(fenced);
        } else if (formula instanceof Applied applied) {
            String name = applied.function();
            return adjoined(
                    FormulaReader.isFunction(name) ? "\\" + name : "\\operatorname{" + name + "}",
                    "",
                    of(applied.argument()));
        }
        return formula instanceof Grid grid ? grid(grid) : "\\;\\xrightarrow{" + of(((Arrow) formula).label()) + "}\\;";
    }

    private String script(String mark, Formula script) {
        return script.isEmpty() ? "" : mark + "{" + of(script) + "}";
    }

    private String infix(Infix infix) {
        String latex = of(infix.parts().get(0));
        for (int k = 1; k < infix.parts().size(); k++) {
            Operator operator = infix.operators().get(k - 1);
            Level level = operator.level();
            String gap =
                    level == Level.RELATION || level == Level.DIRECT_SUM || (level == Level.SUM && !infix.isNumber())
                            ? " "
                            : "";
            latex = adjoined(
                    latex + gap + operator.latex,
                    level == Level.LIST ? " " : gap,
                    operand(operator, infix.parts().get(k)));
        }
        return latex;
    }

    /** After words, TeX would take a sign for a difference. */
    private String operand(Operator before, Formula part) {
        return before == Operator.BESIDE && part.bare() instanceof Prefixed ? "{" + of(part) + "}" : of(part);
    }

    /** A command's name must end before a letter. */
    private static String adjoined(String left, String gap, String right) {
        int start = left.length();
        while (start > 0 && Character.isLetter(left.charAt(start - 1))) {
            start--;
        }
        boolean command = start > 0 && start < left.length() && left.charAt(start - 1) == '\\';
        return left + (command && Character.isLetterOrDigit(right.charAt(0)) ? " " : gap) + right;
    }

    private String fenced(Fenced fenced) {
        Fence fence = fenced.fence();
        String inner = of(fenced.inner());
        // TeX takes a bare bar for an operand, and would space a sign after it as a difference.
        boolean grows =
                fenced.isTall() || (fence.open.equals(fence.close) && Compose.level(fenced.inner()) == Level.SUM);
        return grows
                ? "\\left" + fence.openLatex + inner + "\\right" + fence.closeLatex
                : fence.openLatex + inner + fence.closeLatex;
    }

    /** An array, since bmatrix stops at ten columns. */
    private String grid(Grid grid) {
        boolean tall = grid.rows().stream().flatMap(List::stream).anyMatch(Formula::isTall);
        StringBuilder latex = new StringBuilder("\\begin{array}{");
        for (int c = 0; c < grid.rows().get(0).size(); c++) {
            latex.append(c > 0 && grid.rules().contains(c) ? "|c" : "c");
        }
        latex.append("}\n");
        for (int r = 0; r < grid.rows().size(); r++) {
            if (r > 0) {
                latex.append(
                        grid.rules().contains(r) ? " \\\\ \\hline\n" : tall ? " " + SPREAD_ROW_END + "\n" : " \\\\\n");
            }
            latex.append(grid.rows().get(r).stream().map(this::of).collect(Collectors.joining(" & ")));
        }
        return latex.append("\n\\end{array}").toString();
    }

    /** The end of a row of a grid that holds fractions. */
    public static final String SPREAD_ROW_END = "\\\\[3pt]";

    private static String escaped(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            escaped.append(ESCAPES.getOrDefault(c, "{}$&#_%".indexOf(c) < 0 ? String.valueOf(c) : "\\" + c));
        }
        return escaped.toString();
    }
}
