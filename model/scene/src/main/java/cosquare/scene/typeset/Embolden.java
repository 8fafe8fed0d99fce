package cosquare.scene.typeset;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;

/**
 * Thickens a glyph by moving its control points outwards. Computer Modern's hairlines were drawn for ink that spreads,
 * and vanish on a screen or a projector. Stroking the outline would do the same at twice the cost of each frame.
 */
final class Embolden {
    private Embolden() {}

    static Shape by(Shape glyph, double distance) {
        List<Integer> kinds = new ArrayList<>();
        List<List<Point2D>> contours = new ArrayList<>();
        double[] p = new double[6];
        for (PathIterator it = glyph.getPathIterator(null); !it.isDone(); it.next()) {
            int kind = it.currentSegment(p);
            kinds.add(kind);
            if (kind == PathIterator.SEG_MOVETO) {
                contours.add(new ArrayList<>());
            }
            for (int k = 0; k < Outline.points(kind); k++) {
                contours.get(contours.size() - 1).add(new Point2D.Double(p[2 * k], p[2 * k + 1]));
            }
        }
        double outwards = distance
                * Math.signum(contours.stream().mapToDouble(Embolden::area).sum());
        var moved = contours.stream()
                .flatMap(contour -> offset(contour, outwards).stream())
                .iterator();
        Path2D.Float path = new Path2D.Float();
        for (int kind : kinds) {
            for (int k = 0; k < Outline.points(kind); k++) {
                Point2D point = moved.next();
                p[2 * k] = point.getX();
                p[2 * k + 1] = point.getY();
            }
            Outline.append(path, kind, p);
        }
        return path;
    }

    /** Twice the signed area, whose sign tells which way round the contour runs. */
    private static double area(List<Point2D> contour) {
        double area = 0;
        for (int k = 0; k < contour.size(); k++) {
            Point2D next = contour.get((k + 1) % contour.size());
            area += contour.get(k).getX() * next.getY()
                    - next.getX() * contour.get(k).getY();
        }
        return area;
    }

    private static List<Point2D> offset(List<Point2D> contour, double distance) {
        List<Point2D> moved = new ArrayList<>();
        for (int k = 0; k < contour.size(); k++) {
            Point2D back = direction(contour, k, -1);
            Point2D on = direction(contour, k, 1);
            // The mitre, which is kept short at a sharp corner.
            double scale = distance / Math.max(0.5, 1 - back.getX() * on.getX() - back.getY() * on.getY());
            moved.add(new Point2D.Double(
                    contour.get(k).getX() + scale * (on.getY() - back.getY()),
                    contour.get(k).getY() - scale * (on.getX() - back.getX())));
        }
        return moved;
    }

    /** The unit vector to the nearest other point, forwards or backwards along the contour. */
    private static Point2D direction(List<Point2D> contour, int from, int way) {
        Point2D here = contour.get(from);
        for (int k = 1; k < contour.size(); k++) {
            Point2D there = contour.get(Math.floorMod(from + way * k, contour.size()));
            double length = here.distance(there);
            if (length > 0) {
                return new Point2D.Double((there.getX() - here.getX()) / length, (there.getY() - here.getY()) / length);
            }
        }
        return new Point2D.Double();
    }
}
