package cosquare.scene.typeset;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.regex.Pattern;

/** Sets a plain complex number from the outlines of its characters, a hundred times quicker than TeX would. */
final class Numerals {
    private static final Pattern PLAIN = Pattern.compile("-?\\d+(\\.\\d+)?(i|[-+]\\d+(\\.\\d+)?i)?");

    /** TeX's medium space about a binary operator, in ems. */
    private static final double MEDIUM = 4.0 / 18;

    private Numerals() {}

    /** A single digit is left to TeX, which supplies the characters. */
    static boolean accepts(String tex) {
        return tex.length() > 1 && PLAIN.matcher(tex).matches();
    }

    static Outline set(String number) {
        Path2D.Float path = new Path2D.Float();
        double x = 0;
        double ascent = 0;
        double descent = 0;
        for (int k = 0; k < number.length(); k++) {
            char c = number.charAt(k);
            Outline glyph = Typesetter.outline(String.valueOf(c));
            double space = k > 0 && (c == '+' || c == '-') ? MEDIUM : 0;
            path.append(glyph.path().getPathIterator(AffineTransform.getTranslateInstance(x + space, 0)), false);
            x += glyph.width() + 2 * space;
            ascent = Math.max(ascent, glyph.ascent());
            descent = Math.max(descent, glyph.height() - glyph.ascent());
        }
        return new Outline(path, x, ascent, descent);
    }
}
