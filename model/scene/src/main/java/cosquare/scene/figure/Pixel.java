package cosquare.scene.figure;

/** A position on the page: x to the right and y downwards from the top left corner. */
public record Pixel(double x, double y) {
    /** Moved by a distance at an angle, which counts anticlockwise as on the plane. */
    public Pixel moved(double distance, double angle) {
        return new Pixel(x + distance * Math.cos(angle), y - distance * Math.sin(angle));
    }

    public Pixel towards(Pixel other, double fraction) {
        return new Pixel(x + fraction * (other.x - x), y + fraction * (other.y - y));
    }

    public double distance(Pixel other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    public double angleTo(Pixel other) {
        return Math.atan2(y - other.y, other.x - x);
    }

    /** The distance to the nearest point of a segment. */
    public double distance(Pixel from, Pixel to) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double along = ((x - from.x) * dx + (y - from.y) * dy) / Math.max(dx * dx + dy * dy, 1e-12);
        return distance(from.towards(to, Motion.clamp(along)));
    }
}
