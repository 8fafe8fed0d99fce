package cosquare.export.picture;

import cosquare.scene.figure.Drawing;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Motion;
import cosquare.scene.figure.Pen;
import cosquare.scene.figure.Rect;
import cosquare.scene.figure.Role;
import cosquare.scene.style.Ink;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** Paints a drawing as an image on white, with Java2D. It needs no display. */
public final class Raster extends Pen {
    private Graphics2D g;

    private Raster(Graphics2D g) {
        this.g = g;
    }

    /** {@code scale} is the number of the image's pixels to one of the drawing's. */
    public static BufferedImage of(Drawing drawing, double scale) {
        Rect page = drawing.viewport().page();
        BufferedImage image = new BufferedImage(
                (int) Math.max(1, Math.round(scale * page.width())),
                (int) Math.max(1, Math.round(scale * page.height())),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setBackground(new Color(Ink.PAPER.rgb()));
        g.clearRect(0, 0, image.getWidth(), image.getHeight());
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.scale(scale, scale);
        new Raster(g).paint(drawing);
        g.dispose();
        return image;
    }

    @Override
    protected void fill(java.awt.Shape path, Look look) {
        g.setColor(new Color(
                (int) Math.round(255 * Motion.clamp(look.opacity())) << 24
                        | look.role().ink().rgb(),
                true));
        g.fill(path);
    }

    @Override
    protected void stroke(java.awt.Shape path, double width, Role.Dash dash, Look look) {
        double[] pattern = dash.pattern(width);
        float[] dashes =
                pattern.length == 0 || width <= 0 ? null : new float[] {(float) pattern[0], (float) pattern[1]};
        fill(
                new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 10, dashes, 0)
                        .createStrokedShape(path),
                look);
    }

    @Override
    protected void within(Rect box, Role role, Runnable painting) {
        Graphics2D outer = g;
        g = (Graphics2D) outer.create();
        g.translate(box.x(), box.y());
        g.clip(new Rectangle2D.Double(0, 0, box.width(), box.height()));
        painting.run();
        g.dispose();
        g = outer;
    }
}
