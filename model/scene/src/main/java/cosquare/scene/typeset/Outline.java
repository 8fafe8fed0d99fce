package cosquare.scene.typeset;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;

/** A typeset formula as one path at font size 1, with its baseline on y = 0. */
public final class Outline {
    /** Path data is written at this size, where whole numbers are precise enough. */
    public static final int SVG_SIZE = 1000;

    public static final Outline EMPTY = new Outline(new Path2D.Float(), 0, 0, 0);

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

    /** The glyphs that come before the first one to start beyond a width. */
    public Outline upTo(double limit) {
        Path2D.Float kept = new Path2D.Float();
        double[] p = new double[6];
        for (PathIterator it = path.getPathIterator(null); !it.isDone(); it.next()) {
            int kind = it.currentSegment(p);
            if (kind == PathIterator.SEG_MOVETO && p[0] > limit - 0.3) {
                break;
            }
            append(kept, kind, p);
        }
        return new Outline(kept, limit, ascent, descent);
    }

    /** At a font size, from a point of its baseline. */
    public java.awt.Shape placed(double x, double y, double size) {
        return new Path2D.Float(path, new AffineTransform(size, 0, 0, size, x, y));
    }

    static void append(Path2D path, int kind, double[] p) {
        switch (kind) {
            case PathIterator.SEG_MOVETO -> path.moveTo(p[0], p[1]);
            case PathIterator.SEG_LINETO -> path.lineTo(p[0], p[1]);
            case PathIterator.SEG_QUADTO -> path.quadTo(p[0], p[1], p[2], p[3]);
            case PathIterator.SEG_CUBICTO -> path.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
            default -> path.closePath();
        }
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
