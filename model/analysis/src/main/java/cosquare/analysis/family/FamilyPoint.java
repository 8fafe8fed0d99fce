package cosquare.analysis.family;

/** A point of a family, in its coordinates or in shares of their ranges. A sweep has no use for y. */
public record FamilyPoint(double x, double y) {
    double distance(FamilyPoint other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** To a segment. */
    double distance(FamilyPoint from, FamilyPoint to) {
        return distance(nearest(from, to));
    }

    /** The nearest point on a segment of positive length. */
    FamilyPoint nearest(FamilyPoint from, FamilyPoint to) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double along = Math.max(0, Math.min(1, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy)));
        return new FamilyPoint(from.x + along * dx, from.y + along * dy);
    }
}
