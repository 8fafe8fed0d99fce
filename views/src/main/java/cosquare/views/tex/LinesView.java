package cosquare.views.tex;

import cosquare.scene.figure.Lines;
import cosquare.scene.formula.Formula;
import cosquare.scene.typeset.Typesetter;
import cosquare.views.theme.Appearance;
import java.util.List;

/** Shows displayed lines. */
public final class LinesView extends PictureView {
    private final double scale;

    /** {@code scale} is 1 for a step's own lines, and less for an aside. */
    public LinesView(Appearance appearance, double scale) {
        super(appearance);
        this.scale = scale;
    }

    /** Typesets them now, so that showing them later costs little. */
    public static List<Formula> prepared(List<Formula> lines) {
        lines.forEach(Typesetter::outline);
        return lines;
    }

    public void show(List<Formula> lines) {
        show(new Lines(lines, scale));
    }
}
