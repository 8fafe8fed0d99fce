package cosquare.scene.typeset;

import cosquare.scene.formula.Formula;
import cosquare.scene.formula.LatexPrinter;
import cosquare.scene.text.Sentence;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.scilab.forge.jlatexmath.JMathTeXException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/** Turns formulas into outlines and remembers the recent ones. Any thread may call it, to have a formula ready. */
public final class Typesetter {
    private static final int REMEMBERED = 3000;

    /** Boxes are measured in ems at any size, but the space after a script is half a point of this one. */
    private static final int POINTS = 16;

    private static final Map<Formula, Outline> RECENT =
            Collections.synchronizedMap(new LinkedHashMap<Formula, Outline>(256, 0.75f, true) {
                @Override
                protected boolean removeEldestEntry(Map.Entry<Formula, Outline> eldest) {
                    return size() > REMEMBERED;
                }
            });

    private Typesetter() {}

    /** A formula in text style. One that cannot be typeset, such as an entry nested too deeply, shows as a "?". */
    public static Outline outline(Formula formula) {
        if (formula.isEmpty()) {
            return Outline.EMPTY;
        }
        Outline outline = RECENT.get(formula);
        if (outline == null) {
            outline = Numerals.accepts(formula) ? Numerals.set(formula) : orQuestionMark(formula, false);
            RECENT.put(formula, outline);
        }
        return outline;
    }

    /** The same with fractions at full size. It is not remembered. */
    public static Outline displayed(Formula formula) {
        return orQuestionMark(formula, true);
    }

    private static Outline orQuestionMark(Formula formula, boolean displayed) {
        try {
            return typeset(formula, displayed);
        } catch (JMathTeXException | StackOverflowError e) {
            return typeset(Formula.of("?"), false);
        }
    }

    /** Typesets the formulas of a sentence now, so that showing them later costs nothing. */
    public static Sentence prepared(Sentence sentence) {
        for (Sentence.Span span : sentence.spans()) {
            if (span instanceof Sentence.Inline inline) {
                outline(inline.formula());
            }
        }
        return sentence;
    }

    /** Loads the fonts and the parser, which takes longer than all later formulas together. */
    public static void warmUp() {
        outline(Formula.of(
                "\\frac{1+2i}{\\sqrt{5}}\\Delta_2\\oplus H_2(\\bar\\mu^{-1})\\approx(\\frac{1}{\\lambda})\\text{a}"));
    }

    /**
     * Typesets without the cache. JLaTeXMath keeps state in static fields, hence the lock.
     *
     * @param displayed whether fractions are full size
     * @throws JMathTeXException if JLaTeXMath fails on it
     */
    public static synchronized Outline typeset(Formula formula, boolean displayed) {
        // Each keyed or inked part is set in a colour that is its place in this list, and so can be told apart.
        List<Outline.Part> parts = new ArrayList<>(List.of(Outline.Part.plain(new Path2D.Float())));
        String latex = LatexPrinter.print(formula, (wrapped, inner) -> {
            if (!standsApart(wrapped)) {
                return inner;
            }
            parts.add(Outline.Part.plain(new Path2D.Float()));
            int first = parts.size()
                    - (int) wrapped.nodes().filter(Typesetter::standsApart).count();
            parts.subList(first, parts.size()).replaceAll(part -> part.inside(wrapped));
            return String.format("\\textcolor{#%06x}{%s}", parts.size() - 1, inner);
        });
        // JLaTeXMath would print the length after a row. Its rows are spread enough as they are.
        var box = new TeXFormula(latex.replace(LatexPrinter.SPREAD_ROW_END, "\\\\"))
                .createTeXIcon(displayed ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT, POINTS)
                .getBox();
        OutlineGraphics graphics =
                new OutlineGraphics(parts.stream().map(Outline.Part::path).toList());
        graphics.setColor(Color.BLACK);
        box.draw(graphics, 0, 0);
        parts.forEach(part -> part.path().trimToSize());
        return new Outline(List.copyOf(parts), box.getWidth(), box.getHeight(), box.getDepth());
    }

    private static boolean standsApart(Formula node) {
        return node instanceof Formula.Inked || node instanceof Formula.Keyed;
    }
}
