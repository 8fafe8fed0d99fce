package cosquare.scene.typeset;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import javafx.scene.canvas.GraphicsContext;

/** A typeset formula as one path at font size 1, with its baseline on y = 0. */
public final class Outline {
    /** Path data is written at this size, where whole numbers are precise enough. */
    static final int SVG_SIZE = 1000;

    static final Outline EMPTY = new Outline(new Path2D.Float(), 0, 0, 0);

    private final Path2D.Float path;
    private final double width;
    private final double ascent;
    private final double descent;

    Outline(Path2D.Float path, double width, double ascent, double descent) {
        this.path = path;
        this.width = width;
        this.ascent = ascent;
        this.descent = descent;
    }

    Path2D.Float path() {
        return path;
    }

    public double width() {
        return width;
    }

    public double ascent() {
        return ascent;
    }

    public double height() {
        return ascent + descent;
    }

    /** Fills the formula with the context's current fill, from a point of its baseline. */
    public void fill(GraphicsContext g, double x, double y, double size) {
        fillUpTo(g, x, y, size, Double.POSITIVE_INFINITY);
    }

    /** Fills the glyphs that come before the first one to start beyond a width, given at font size 1. */
    public void fillUpTo(GraphicsContext g, double x, double y, double size, double limit) {
        double[] p = new double[6];
        g.beginPath();
        for (PathIterator it = path.getPathIterator(null); !it.isDone(); it.next()) {
            int kind = it.currentSegment(p);
            if (kind == PathIterator.SEG_MOVETO && p[0] > limit - 0.3) {
                break;
            }
            double x0 = x + size * p[0];
            double y0 = y + size * p[1];
            switch (kind) {
                case PathIterator.SEG_MOVETO -> g.moveTo(x0, y0);
                case PathIterator.SEG_LINETO -> g.lineTo(x0, y0);
                case PathIterator.SEG_QUADTO -> g.quadraticCurveTo(x0, y0, x + size * p[2], y + size * p[3]);
                case PathIterator.SEG_CUBICTO ->
                    g.bezierCurveTo(x0, y0, x + size * p[2], y + size * p[3], x + size * p[4], y + size * p[5]);
                default -> g.closePath();
            }
        }
        g.fill();
    }

    /** How many points a kind of path segment has. */
    static int points(int kind) {
        return kind == PathIterator.SEG_CLOSE ? 0 : Math.max(kind, 1);
    }

    /** SVG path data, at font size 1000. */
    public String svg() {
        StringBuilder data = new StringBuilder();
        double[] p = new double[6];
        for (PathIterator it = path.getPathIterator(null); !it.isDone(); it.next()) {
            int kind = it.currentSegment(p);
            data.append("MLQCZ".charAt(kind));

            for (int i = 0; i < 2 * points(kind); i++) {
                data.append(Math.round(p[i] * SVG_SIZE)).append(' ');
            }
        }
        return data.toString();
    }
}
