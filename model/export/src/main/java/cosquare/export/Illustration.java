package cosquare.export;

import cosquare.export.latex.Latex;
import cosquare.export.latex.Manuscript;
import cosquare.export.picture.Raster;
import cosquare.export.picture.Svg;
import cosquare.export.picture.Tikz;
import cosquare.scene.figure.Chart;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Figure;
import cosquare.scene.figure.Picture;
import cosquare.scene.figure.Space;
import cosquare.scene.figure.Viewport;
import cosquare.scene.text.Sentence;
import java.awt.image.BufferedImage;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Any picture at its end, on a page of so many pixels, to be written as TikZ, SVG or PNG.
 *
 * @param caption how to read it; may be empty
 */
public record Illustration(Picture picture, double width, double height, double zoom, Sentence caption) {
    private static final double CHART_ZOOM = 1.15;
    private static final double LONGER_SIDE = 3000;

    public static Illustration of(Figure figure, Viewport view, double zoom) {
        return new Illustration(figure.seenIn(view), view.width(), view.height(), zoom, Sentence.EMPTY);
    }

    public static Illustration of(Chart chart) {
        return new Illustration(chart, 640, chart.square() ? 460 : 380, CHART_ZOOM, chart.caption());
    }

    /** One picture, after a comment that holds its caption. */
    public Export tikz() {
        // LaTeX's type cannot follow the zoom of a large window.
        Drawing drawing = Tikz.drawing(picture, width, height, Math.min(zoom, CHART_ZOOM));
        String comment = caption.plain()
                .replace(". ", ".\n")
                .lines()
                .map(line -> "% " + line + "\n")
                .collect(Collectors.joining());
        return Export.of(comment + Tikz.standalone(drawing)).showing(preview(drawing));
    }

    public Export svg() {
        Drawing drawing = drawing();
        return Export.of(Svg.of(drawing, picture.description())).showing(preview(drawing));
    }

    public Export png() {
        Drawing drawing = drawing();
        BufferedImage image = Raster.of(drawing, LONGER_SIDE / Math.max(width, height));
        return new Export(
                Optional.of(preview(drawing)),
                "",
                (destination, name) -> destination.write(name, out -> {
                    try (var stream = new MemoryCacheImageOutputStream(out)) {
                        ImageIO.write(image, "png", stream);
                    }
                }));
    }

    private Drawing drawing() {
        return picture.draw(new Space(width, height, zoom), 1);
    }

    private Manuscript preview(Drawing drawing) {
        return Latex.picture(drawing, caption);
    }
}
