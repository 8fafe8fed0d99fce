package cosquare.views.gallery;

import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Figure;
import cosquare.scene.figure.Ruler;
import cosquare.scene.figure.Shape;
import cosquare.scene.figure.Viewport;
import cosquare.views.theme.Appearance;
import cosquare.views.theme.CanvasPen;
import cosquare.views.theme.Surface;
import javafx.scene.canvas.GraphicsContext;

/** A small picture of the plane, without words. */
final class Thumbnail extends Surface {
    private Figure figure = Figure.EMPTY;

    Thumbnail(Appearance appearance) {
        super(appearance);
        getStyleClass().add("thumbnail");
    }

    void show(Figure next) {
        figure = next.withoutLabels();
        repaint();
    }

    @Override
    protected void paint(GraphicsContext g, double width, double height) {
        boolean far = figure.points().stream().anyMatch(point -> point.logRadius() > Math.log(3));
        Viewport view = Viewport.fit(figure.points(), width, height, 7, far);
        Drawing drawing = Drawing.of(figure, view, 0.6 * appearance.zoom(), Ruler.TYPESET);
        Drawing wordless = new Drawing(
                view,
                drawing.shapes().stream()
                        .filter(shape -> !(shape instanceof Shape.Text))
                        .toList());
        CanvasPen.paint(g, wordless, appearance.theme().get());
    }
}
