package cosquare.scene.figure;

import java.util.List;

/**
 * Which part of the plane is on a page, and how large.
 *
 * @param origin where 0 is
 * @param scale the radius of the unit circle, in pixels
 * @param logSlope 0 for the true radius; otherwise a modulus r is drawn at 1 + logSlope · ln r
 */
public record Viewport(double width, double height, Pixel origin, double scale, double logSlope) {
    /** Fitting never shrinks the unit circle to reach a modulus beyond this; such points get an edge arrow. */
    private static final double FIT_RADIUS = 3.5;

    private static final double LOG_SPAN = 0.72;
    private static final double FARTHEST = 1e9;
    private static final double MIN_SCALE = 1e-3;
    private static final double MAX_SCALE = 1e6;

    /** The view of the unit circle with its rays and those points that are near enough, leaving a margin for labels. */
    public static Viewport fit(List<Point> points, double width, double height, double margin, boolean logarithmic) {
        double slope = logarithmic ? LOG_SPAN / Math.max(largestLog(points), Math.log(2)) : 0;
        Viewport unit = new Viewport(width, height, new Pixel(0, 0), 1, slope);
        double left = -Mark.Ray.LENGTH;
        double right = Mark.Ray.LENGTH;
        double top = left;
        double bottom = right;
        for (Point point : points) {
            if (unit.radius(point) <= FIT_RADIUS) {
                Pixel at = unit.project(point);
                left = Math.min(left, at.x());
                right = Math.max(right, at.x());
                top = Math.min(top, at.y());
                bottom = Math.max(bottom, at.y());
            }
        }
        double across = Math.max(width - 2 * margin, width / 2) / (right - left);
        double down = Math.max(height - 1.6 * margin, 0.7 * height) / (bottom - top);
        double scale = Math.max(Math.min(across, down), MIN_SCALE);
        Pixel origin = new Pixel(width / 2 - scale * (left + right) / 2, height / 2 - scale * (top + bottom) / 2);
        return new Viewport(width, height, origin, scale, slope);
    }

    private static double largestLog(List<Point> points) {
        return points.stream()
                .mapToDouble(point -> Math.abs(point.logRadius()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    public Rect page() {
        return new Rect(0, 0, width, height);
    }

    /** Whether the unit circle passes through a box. */
    public boolean circleCrosses(Rect box) {
        double dx = Math.abs(box.centre().x() - origin.x());
        double dy = Math.abs(box.centre().y() - origin.y());
        return box.distance(origin) < scale && scale < Math.hypot(dx + box.width() / 2, dy + box.height() / 2);
    }

    public Pixel project(Point point) {
        return origin.moved(scale * radius(point), point.angle());
    }

    /** The point drawn at a pixel. */
    public Point unproject(Pixel pixel) {
        double radius = origin.distance(pixel) / scale;
        return new Point(logSlope == 0 ? Math.log(radius) : (radius - 1) / logSlope, origin.angleTo(pixel));
    }

    private double radius(Point point) {
        double radius = logSlope == 0 ? Math.exp(point.logRadius()) : 1 + logSlope * point.logRadius();
        return Math.max(0, Math.min(radius, FARTHEST));
    }

    public Viewport panned(double dx, double dy) {
        return new Viewport(width, height, new Pixel(origin.x() + dx, origin.y() + dy), scale, logSlope);
    }

    /** Magnified about a pixel, which keeps its point. */
    public Viewport zoomed(double factor, Pixel about) {
        double next = Math.max(MIN_SCALE, Math.min(scale * factor, MAX_SCALE));
        return new Viewport(width, height, about.towards(origin, next / scale), next, logSlope);
    }

    /** On a page of another size, with the same point at the centre. */
    public Viewport resized(double newWidth, double newHeight) {
        Pixel moved = new Pixel(origin.x() + (newWidth - width) / 2, origin.y() + (newHeight - height) / 2);
        return new Viewport(newWidth, newHeight, moved, scale, logSlope);
    }

    /** With the page and all that is on it larger by a factor. */
    public Viewport scaled(double factor) {
        return new Viewport(
                factor * width, factor * height, new Pixel(0, 0).towards(origin, factor), factor * scale, logSlope);
    }
}
