package cosquare.scene.typeset;

import cosquare.scene.formula.Formula;
import cosquare.scene.style.Ink;
import cosquare.scene.style.Key;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** A typeset formula at font size 1, with its baseline on y = 0. Its inked and keyed parts are apart from the rest. */
public record Outline(List<Part> parts, double width, double ascent, double descent) {
    /** Path data is written at this size, where whole numbers are precise enough. */
    public static final int SVG_SIZE = 1000;

    public static final Outline EMPTY = new Outline(List.of(), 0, 0, 0);

    /** Some glyphs, with the innermost ink and key that are round them. The path is not to be changed. */
    public record Part(Path2D.Float path, Optional<Ink> ink, Optional<Key> key) {
        static Part plain(Path2D.Float path) {
            return new Part(path, Optional.empty(), Optional.empty());
        }

        Part inside(Formula outer) {
            return new Part(
                    path,
                    outer instanceof Formula.Inked inked ? Optional.of(ink.orElse(inked.ink())) : ink,
                    outer instanceof Formula.Keyed keyed ? Optional.of(key.orElse(keyed.key())) : key);
        }

        /** At a font size, from a point of its baseline. */
        public Path2D.Float placed(double x, double y, double size) {
            return new Path2D.Float(path, new AffineTransform(size, 0, 0, size, x, y));
        }

        /** SVG path data, at font size 1000. */
        public String svg() {
            return Outline.svg(path, length -> Long.toString(Math.round(length * SVG_SIZE)));
        }

        private Part upTo(double limit) {
            Path2D.Float kept = new Path2D.Float();
            double[] p = new double[6];
            for (PathIterator it = path.getPathIterator(null); !it.isDone(); it.next()) {
                int kind = it.currentSegment(p);
                if (kind == PathIterator.SEG_MOVETO && p[0] > limit - 0.3) {
                    break;
                }
                append(kept, kind, p);
            }
            return new Part(kept, ink, key);
        }
    }

    public double height() {
        return ascent + descent;
    }

    /** The key of the part at a point, if one has a key there. */
    public Optional<Key> keyAt(double x, double y) {
        return parts.stream()
                .filter(part -> part.path.getBounds2D().contains(x, y))
                .flatMap(part -> part.key.stream())
                .findFirst();
    }

    /** The glyphs that come before the first one to start beyond a width. */
    public Outline upTo(double limit) {
        return new Outline(parts.stream().map(part -> part.upTo(limit)).toList(), limit, ascent, descent);
    }

    /** The SVG path data of any shape. */
    public static String svg(java.awt.Shape path, DoubleFunction<String> number) {
        StringBuilder data = new StringBuilder();
        double[] p = new double[6];
        for (PathIterator it = path.getPathIterator(null); !it.isDone(); it.next()) {
            int kind = it.currentSegment(p);
            data.append("MLQCZ".charAt(kind));
            for (int i = 0; i < 2 * points(kind); i++) {
                data.append(number.apply(p[i])).append(' ');
            }
        }
        return data.toString();
    }

    /** How many points a kind of path segment has. */
    static int points(int kind) {
        return kind == PathIterator.SEG_CLOSE ? 0 : Math.max(kind, 1);
    }

    public static void append(Path2D path, int kind, double[] p) {
        switch (kind) {
            case PathIterator.SEG_MOVETO -> path.moveTo(p[0], p[1]);
            case PathIterator.SEG_LINETO -> path.lineTo(p[0], p[1]);
            case PathIterator.SEG_QUADTO -> path.quadTo(p[0], p[1], p[2], p[3]);
            case PathIterator.SEG_CUBICTO -> path.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
            default -> path.closePath();
        }
    }
}
