package cosquare.analysis.family;

/** A golden-section search for the least value of a function, one step at a time. */
final class Descent {
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    private double low;
    private double high;
    private double best;
    private double least;

    /** The function has {@code value} at {@code start}, and no less at the ends. */
    Descent(double from, double start, double value, double to) {
        low = from;
        high = to;
        best = start;
        least = value;
    }

    /** Where the function is wanted next. */
    double next() {
        return best + GOLDEN * ((high - best > best - low ? high : low) - best);
    }

    /** Takes its value there. */
    void accept(double value) {
        double at = next();
        boolean better = value < least;
        double edge = better ? best : at;
        if ((at > best) == better) {
            low = edge;
        } else {
            high = edge;
        }
        best = better ? at : best;
        least = better ? value : least;
    }

    double best() {
        return best;
    }

    double least() {
        return least;
    }
}
