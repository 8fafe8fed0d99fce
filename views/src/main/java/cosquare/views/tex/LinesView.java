package cosquare.views.tex;

import cosquare.scene.figure.Lines;
import cosquare.scene.typeset.Typesetter;
import cosquare.teach.story.Line;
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
    public static List<Line> prepared(List<Line> lines) {
        lines.forEach(line -> Typesetter.outline(line.formula()));
        return lines;
    }

    public void show(List<Line> lines) {
        show(new Lines(lines.stream().map(Line::formula).toList(), scale));
    }
}
