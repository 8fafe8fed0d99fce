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
import cosquare.scene.formula.Operator.Level;
import java.util.stream.Collectors;

/** Prints a formula as one line of Unicode text. */
final class PlainPrinter {
    private static final String PLAIN_BELOW = "0123456789+−=()aeijkmnrt";
    private static final String BELOW = "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑᵢⱼₖₘₙᵣₜ";
    private static final String PLAIN_ABOVE = "0123456789+−()nkmT*°⊛′";
    private static final String ABOVE = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿᵏᵐᵀ*°⊛′";

    private PlainPrinter() {}

    static String print(Formula formula) {
        return of(formula).strip();
    }

    private static String of(Formula wrapped) {
        Formula formula = wrapped.bare();
        if (formula instanceof Letter letter) {
            return letter.name();
        } else if (formula instanceof Digits digits) {
            return digits.text();
        } else if (formula instanceof Formula.Words words) {
            return words.text();
        } else if (formula instanceof Prefixed prefixed) {
            Operator operator = prefixed.operator();
            return operator.symbol + (operator.level() == Level.RELATION ? " " : "") + of(prefixed.operand());
        } else if (formula instanceof Infix infix) {
            return infix(infix);
        } else if (formula instanceof Fraction fraction) {
            return within(fraction.above(), Level.PRODUCT) + "/" + within(fraction.below(), Level.ATOM);
        } else if (formula instanceof Root root) {
            String sign = root.index() <= 4
                    ? "√∛∜".substring(root.index() - 2, root.index() - 1)
                    : ABOVE.charAt(root.index()) + "√";
            return sign + within(root.radicand(), Level.ATOM);
        } else if (formula instanceof Scripted scripted) {
            return of(scripted.base())
                    + script(scripted.below(), PLAIN_BELOW, BELOW, "_")
                    + script(scripted.above(), PLAIN_ABOVE, ABOVE, "^");
        } else if (formula instanceof Accented accented) {
            String base = of(accented.base());
            return accented.accent() == Accent.HAT
                    ? base + "\u0302"
                    : base.length() == 1 ? base + "\u0304" : "conj(" + base + ")";
        } else if (formula instanceof Fenced fenced) {
            return fenced.fence().open + of(fenced.inner()) + fenced.fence().close;
        } else if (formula instanceof Applied applied) {
            return applied.function() + (applied.argument() instanceof Fenced ? "" : " ") + of(applied.argument());
        } else if (formula instanceof Grid grid) {
            return grid.rows().stream()
                    .map(row -> row.stream().map(PlainPrinter::of).collect(Collectors.joining(", ")))
                    .collect(Collectors.joining("; "));
        }
        return " (" + of(((Arrow) formula).label()) + ") → ";
    }

    private static String infix(Infix infix) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < infix.parts().size(); k++) {
            Formula part = infix.parts().get(k);
            Level level = infix.operators().get(Math.max(0, k - 1)).level();
            if (k > 0) {
                Operator operator = infix.operators().get(k - 1);
                boolean spaced = level == Level.RELATION
                        || level == Level.DIRECT_SUM
                        || operator == Operator.TIMES
                        || (level == Level.SUM && !infix.isNumber());
                boolean named = operator == Operator.JUXTAPOSED && part.bare() instanceof Applied;
                text.append(spaced ? " " : "")
                        .append(operator.symbol)
                        .append(spaced || named || level == Level.LIST ? " " : "");
            }
            text.append(level == Level.PRODUCT ? within(part, Level.PRODUCT) : of(part));
        }
        return text.toString();
    }

    /** In brackets unless it binds as tightly as this. On one line, a fraction binds no tighter than a sum. */
    private static String within(Formula part, Level level) {
        boolean signed = level == Level.PRODUCT && part.bare() instanceof Prefixed;
        boolean loose = part.bare() instanceof Fraction
                || (!signed && Compose.level(part).compareTo(level) < 0);
        return loose ? "(" + of(part) + ")" : of(part);
    }

    private static String script(Formula script, String plain, String raised, String mark) {
        String text =
                script.bare() instanceof Formula.Words ? of(script) : of(script).replace(" ", "");
        StringBuilder converted = new StringBuilder();
        for (int k = 0; k < text.length(); k++) {
            int index = plain.indexOf(text.charAt(k));
            if (index < 0) {
                return mark + (text.length() == 1 ? text : "(" + text + ")");
            }
            converted.append(raised.charAt(index));
        }
        return converted.toString();
    }
}
