package cosquare.scene.figure;

import java.util.ArrayList;
import java.util.List;

/** An upright rectangle on the page. */
public record Rect(double x, double y, double width, double height) {
    public static Rect around(Pixel centre, double width, double height) {
        return new Rect(centre.x() - width / 2, centre.y() - height / 2, width, height);
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public Pixel centre() {
        return new Pixel(x + width / 2, y + height / 2);
    }

    public Rect towards(Rect other, double fraction) {
        return around(
                centre().towards(other.centre(), fraction),
                Motion.mix(width, other.width, fraction),
                Motion.mix(height, other.height, fraction));
    }

    public Rect grown(double margin) {
        return new Rect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    public boolean contains(Pixel pixel) {
        return pixel.x() >= x && pixel.x() <= right() && pixel.y() >= y && pixel.y() <= bottom();
    }

    public boolean contains(Rect other) {
        return other.x >= x && other.right() <= right() && other.y >= y && other.bottom() <= bottom();
    }

    public boolean overlaps(Rect other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }

    /** The two ends of the part of a segment that is inside, or nothing (Liang and Barsky's method). */
    public List<Pixel> clip(Pixel from, Pixel to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double[] speed = {-dx, dx, -dy, dy};
        double[] room = {from.x() - x, right() - from.x(), from.y() - y, bottom() - from.y()};
        double enter = 0;
        double leave = 1;
        for (int side = 0; side < 4; side++) {
            if (speed[side] < 0) {
                enter = Math.max(enter, room[side] / speed[side]);
            } else if (speed[side] > 0) {
                leave = Math.min(leave, room[side] / speed[side]);
            } else if (room[side] < 0) {
                return List.of();
            }
        }
        return enter > leave ? List.of() : List.of(from.towards(to, enter), from.towards(to, leave));
    }

    /** The pixel inside that is nearest to any. */
    public Pixel nearest(Pixel pixel) {
        return new Pixel(Math.max(x, Math.min(pixel.x(), right())), Math.max(y, Math.min(pixel.y(), bottom())));
    }

    public double distance(Pixel pixel) {
        return nearest(pixel).distance(pixel);
    }

    /** The runs of a line that are inside. */
    List<List<Pixel>> runs(List<Pixel> points) {
        List<List<Pixel>> runs = new ArrayList<>();
        List<Pixel> run = new ArrayList<>();
        for (int k = 1; k < points.size(); k++) {
            List<Pixel> ends = clip(points.get(k - 1), points.get(k));
            if (!ends.isEmpty()) {
                run.addAll(run.isEmpty() ? ends : ends.subList(1, 2));
                if (k == points.size() - 1 || !contains(points.get(k))) {
                    runs.add(List.copyOf(run));
                    run.clear();
                }
            }
        }
        return runs;
    }
}
