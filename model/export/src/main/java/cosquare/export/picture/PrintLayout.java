package cosquare.export.picture;

import cosquare.scene.figure.Point;
import cosquare.scene.figure.Viewport;
import java.util.List;

/** The view of a whole answer on paper. */
public final class PrintLayout {

    /** Beyond this modulus a pair is lost at the edge of a true picture, which a reader cannot pan. */
    private static final double FARTHEST = 3.5;

    private PrintLayout() {}

    /** A view of every eigenvalue, with the logarithmic radius if one lies far out. */
    public static Viewport fit(List<Point> points, double width, double height) {
        boolean far = points.stream().anyMatch(point -> point.logRadius() > Math.log(FARTHEST));
        return Viewport.fit(points, width, height, Math.min(width, height) / 8, far);
    }
}
