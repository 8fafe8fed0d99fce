package cosquare.algebra.number;

/** A point against two real axes, such as the letters of a family or those of a chart. */
public record Coordinates(double x, double y) {
    public double distance(Coordinates other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** To a segment. */
    public double distance(Coordinates from, Coordinates to) {
        return distance(nearest(from, to));
    }

    /** The nearest point on a segment of positive length. */
    public Coordinates nearest(Coordinates from, Coordinates to) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double along = Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy)));
        return new Coordinates(from.x + along * dx, from.y + along * dy);
    }
}
