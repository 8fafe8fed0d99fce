package cosquare.views.theme;

import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Pen;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.shape.StrokeLineCap;

/** Paints drawings on a canvas, in the colours of a theme. */
public final class CanvasPen extends Pen {
    private final GraphicsContext g;
    private final Theme theme;

    private CanvasPen(GraphicsContext g, Theme theme) {
        this.g = g;
        this.theme = theme;
    }

    public static void paint(GraphicsContext g, Drawing drawing, Theme theme) {
        g.save();
        g.setLineCap(StrokeLineCap.BUTT);
        new CanvasPen(g, theme).paint(drawing);
        g.restore();
    }

    @Override
    protected void fill(java.awt.Shape path, Look look) {
        g.setGlobalAlpha(
                theme == Theme.HIGH_CONTRAST && look.role() == Role.ZERO
                        ? Math.min(1, 2 * look.opacity())
                        : look.opacity());
        g.setFill(theme.color(look.role().ink()));
        if (path instanceof Rectangle2D box) {
            g.fillRect(box.getX(), box.getY(), box.getWidth(), box.getHeight());
        } else {
            trace(path);
            g.fill();
        }
    }

    @Override
    protected void stroke(java.awt.Shape path, double width, Role.Dash dash, Look look) {
        g.setGlobalAlpha(look.opacity());
        g.setStroke(theme.color(look.role().ink()));
        g.setLineWidth(width);
        g.setLineDashes(dash.pattern(width));
        trace(path);
        g.stroke();
    }

    @Override
    protected void within(Rect box, Role role, Runnable painting) {
        g.save();
        g.translate(box.x(), box.y());
        trace(new Rectangle2D.Double(0, 0, box.width(), box.height()));
        g.clip();
        painting.run();
        g.restore();
    }

    /** As one image, which is quick enough to animate. */
    @Override
    protected void tiles(Shape.Tiles tiles) {
        int side = tiles.side();
        int[] pixels = new int[side * side];
        for (int k = 0; k < pixels.length; k++) {
            Look look = tiles.looks().apply(k);
            pixels[k] =
                    (int) (255 * look.opacity()) << 24 | theme.rgb(look.role().ink());
        }
        WritableImage image = new WritableImage(side, side);
        image.getPixelWriter().setPixels(0, 0, side, side, PixelFormat.getIntArgbInstance(), pixels, 0, side);
        Rect box = tiles.box();
        g.setGlobalAlpha(tiles.look().opacity());
        g.setImageSmoothing(box.width() < 1.2 * side);
        g.drawImage(image, box.x(), box.y(), box.width(), box.height());
    }

    private void trace(java.awt.Shape path) {
        g.beginPath();
        double[] p = new double[6];
        for (PathIterator it = path.getPathIterator(null); !it.isDone(); it.next()) {
            switch (it.currentSegment(p)) {
                case PathIterator.SEG_MOVETO -> g.moveTo(p[0], p[1]);
                case PathIterator.SEG_LINETO -> g.lineTo(p[0], p[1]);
                case PathIterator.SEG_QUADTO -> g.quadraticCurveTo(p[0], p[1], p[2], p[3]);
                case PathIterator.SEG_CUBICTO -> g.bezierCurveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                default -> g.closePath();
            }
        }
    }
}
