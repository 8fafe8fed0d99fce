package cosquare.scene.typeset;

import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Numbers;
import cosquare.scene.formula.Operator;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Set;

/** Sets a plain complex number from the outlines of its characters, a hundred times quicker than TeX would. */
final class Numerals {
    private static final Set<Operator> OPERATORS = Set.of(Operator.PLUS, Operator.MINUS, Operator.JUXTAPOSED);

    /** TeX's medium space about a binary operator, in ems. */
    private static final double MEDIUM = 4.0 / 18;

    private final Path2D.Float path = new Path2D.Float();
    private double width;
    private double ascent;
    private double descent;

    private Numerals() {}

    /** A single character is left to TeX, which supplies them. */
    static boolean accepts(Formula formula) {
        boolean single = formula.equals(Numbers.I)
                || (formula instanceof Formula.Digits digits && digits.text().length() == 1);
        return !single
                && formula.nodes()
                        .allMatch(node -> node instanceof Formula.Digits
                                || node instanceof Formula.Approximate
                                || node.equals(Numbers.I)
                                || (node instanceof Formula.Prefixed signed && signed.operator() == Operator.MINUS)
                                || (node instanceof Formula.Infix infix && OPERATORS.containsAll(infix.operators())));
    }

    static Outline set(Formula number) {
        Numerals row = new Numerals();
        row.add(number);
        return new Outline(List.of(Outline.Part.plain(row.path)), row.width, row.ascent, row.descent);
    }

    private void add(Formula part) {
        if (part.bare() instanceof Formula.Digits digits) {
            digits.text().chars().forEach(c -> put(new Formula.Digits(Character.toString(c)), 0));
        } else if (part.bare() instanceof Formula.Prefixed signed) {
            put(new Formula.Prefixed(signed.operator(), Formula.empty()), 0);
            add(signed.operand());
        } else if (part.bare() instanceof Formula.Infix infix) {
            for (int k = 0; k < infix.parts().size(); k++) {
                if (k > 0 && infix.operators().get(k - 1) != Operator.JUXTAPOSED) {
                    put(new Formula.Prefixed(infix.operators().get(k - 1), Formula.empty()), MEDIUM);
                }
                add(infix.parts().get(k));
            }
        } else {
            put(Numbers.I, 0);
        }
    }

    private void put(Formula character, double space) {
        Outline glyph = Typesetter.outline(character);
        glyph.parts().forEach(part -> path.append(part.placed(width + space, 0, 1), false));
        width += glyph.width() + 2 * space;
        ascent = Math.max(ascent, glyph.ascent());
        descent = Math.max(descent, glyph.descent());
    }
}
