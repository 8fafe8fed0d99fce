package cosquare.app.export;

import cosquare.app.film.FrameRecorder;
import cosquare.app.store.AtomicFile;
import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Viewport;
import cosquare.views.theme.CanvasPen;
import cosquare.views.theme.Theme;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.WritableImage;
import javax.imageio.ImageIO;

/** The plane as pixels. */
final class Pictures {
    private static final double LONGER_SIDE = 3000;

    private Pictures() {}

    /** On white, whatever the theme. Call it on the JavaFX thread. */
    static WritableImage plane(Drawing drawing) {
        Viewport view = drawing.viewport();
        double scale = LONGER_SIDE / Math.max(view.width(), view.height());
        Canvas canvas = new Canvas(Math.round(scale * view.width()), Math.round(scale * view.height()));
        canvas.getGraphicsContext2D().scale(scale, scale);
        CanvasPen.paint(canvas.getGraphicsContext2D(), drawing, Theme.LIGHT);
        return canvas.snapshot(null, null);
    }

    static AtomicFile.Content png(WritableImage image) {
        return out -> ImageIO.write(FrameRecorder.pixels(image), "png", out);
    }
}
