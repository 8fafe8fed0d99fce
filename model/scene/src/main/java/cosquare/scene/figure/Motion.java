package cosquare.scene.figure;

/** Timing, as functions of a beat's progress from 0 to 1. */
public final class Motion {
    private Motion() {}

    public static double clamp(double value) {
        return Math.max(0, Math.min(1, value));
    }

    /** 0 until {@code start}, 1 from {@code end}, and a smooth rise between. */
    public static double between(double progress, double start, double end) {
        double t = clamp((progress - start) / (end - start));
        return t * t * (3 - 2 * t);
    }

    /** The progress of one of several things that start in turn and overlap. */
    public static double inTurn(double progress, int index, int count) {
        double start = count <= 1 ? 0 : 0.45 * index / (count - 1);
        return between(progress, start, count <= 1 ? 1 : start + 0.55);
    }

    public static double mix(double from, double to, double fraction) {
        return from + fraction * (to - from);
    }
}
