package cosquare.export.picture;

import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Ruler;
import cosquare.scene.formula.Extent;
import cosquare.scene.formula.Formula;
import java.util.List;

/** Measures labels in the sizes of type that LaTeX has, none of them too small to read in print. */
final class TexRuler implements Ruler {
    private static final int SMALLEST = 7;

    /** From the smallest up, a point apart. */
    private static final List<String> FONTS = List.of("\\scriptsize", "\\footnotesize", "\\small");

    /** Small type is wider for its height than that of 10 pt. */
    @Override
    public Rect measure(Formula formula) {
        double height = Extent.TEXT.height(formula) / 10;
        return new Rect(0, -0.75 * height, Extent.TEXT.width(formula) / 9.2, height);
    }

    @Override
    public double available(double size) {
        return Math.max(size, SMALLEST / Tikz.POINTS);
    }

    /** The command for a size in pixels. */
    static String font(double size) {
        return FONTS.get(Math.max(0, Math.min((int) (size * Tikz.POINTS) - SMALLEST, FONTS.size() - 1)));
    }
}
