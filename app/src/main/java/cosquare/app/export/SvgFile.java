package cosquare.app.export;

import cosquare.export.picture.Svg;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Figure;
import cosquare.scene.figure.Viewport;
import cosquare.scene.typeset.Outline;
import cosquare.scene.typeset.Typesetter;

/** The plane as SVG, lettered by the typesetter of the screen. It needs no display. */
public final class SvgFile {
    private SvgFile() {}

    public static String of(Figure figure, Viewport view) {
        return of(Drawing.of(figure, view, 1, Typesetter::measure), figure.description());
    }

    static String of(Drawing drawing, String description) {
        return Svg.of(drawing, description, tex -> {
            Outline outline = Typesetter.outline(tex);
            return new Svg.Glyphs(outline.svg(), outline.ascent());
        });
    }
}
