package cosquare.scene.typeset;

import cosquare.scene.figure.Rect;
import java.awt.geom.Path2D;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.scilab.forge.jlatexmath.JMathTeXException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/** Turns LaTeX into outlines and remembers the recent ones. Any thread may call it, to have a formula ready. */
public final class Typesetter {
    private static final int REMEMBERED = 3000;

    /** Boxes are measured in ems at any size, but the space after a script is half a point of this one. */
    private static final int POINTS = 16;

    /** JLaTeXMath shares one atom for each symbol, and a group such as {+} would take its spacing away for good. */
    private static final Pattern LONE_SYMBOL =
            Pattern.compile("\\{\\s*(?:[-+,.:;()?=<>]|\\\\(?:oplus|approx|pm|times|cdot|sim))\\s*}");

    /** JLaTeXMath would print the length. Its rows are spread enough as they are. */
    private static final String ROW_SPACE = "\\\\[3pt]";

    private static final Map<String, Outline> RECENT =
            Collections.synchronizedMap(new LinkedHashMap<String, Outline>(256, 0.75f, true) {
                @Override
                protected boolean removeEldestEntry(Map.Entry<String, Outline> eldest) {
                    return size() > REMEMBERED;
                }
            });

    private Typesetter() {}

    /** A formula in text style. One that cannot be typeset, such as an entry nested too deeply, shows as a "?". */
    public static Outline outline(String tex) {
        Outline outline = RECENT.get(tex);
        if (outline == null) {
            try {
                outline = Numerals.accepts(tex) ? Numerals.set(tex) : typeset(tex);
            } catch (JMathTeXException | StackOverflowError e) {
                outline = typeset("?");
            }
            RECENT.put(tex, outline);
        }
        return outline;
    }

    /** The size of a formula at font size 1. */
    public static Rect measure(String tex) {
        Outline outline = outline(tex);
        return new Rect(0, 0, outline.width(), outline.height());
    }

    /** Loads the fonts and the parser, which takes longer than all later formulas together. */
    public static void warmUp() {
        outline("\\frac{1+2i}{\\sqrt{5}}\\Delta_2\\oplus H_2(\\bar\\mu^{-1})\\approx\\left(\\lambda\\right)\\text{a}");
    }

    /**
     * Typesets without the cache. JLaTeXMath keeps state in static fields, hence the lock.
     *
     * @throws JMathTeXException if the LaTeX is not understood
     */
    public static synchronized Outline typeset(String tex) {
        var box = new TeXFormula(
                        LONE_SYMBOL.matcher(tex.replace(ROW_SPACE, "\\\\")).replaceAll("{\\\\mathord$0}"))
                .createTeXIcon(TeXConstants.STYLE_TEXT, POINTS)
                .getBox();
        Path2D.Float path = new Path2D.Float();
        box.draw(new OutlineGraphics(path), 0, 0);
        path.trimToSize();
        return new Outline(path, box.getWidth(), box.getHeight(), box.getDepth());
    }
}
