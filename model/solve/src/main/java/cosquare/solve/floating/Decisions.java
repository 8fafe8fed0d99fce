package cosquare.solve.floating;

import cosquare.solve.form.Diagnostics.Decision;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares sizes with the tolerance, and keeps the nearest on each side. Any tolerance between those two decides alike. */
public final class Decisions {
    private final double tolerance;
    private @Nullable Decision below;
    private @Nullable Decision above;
    private boolean complete = true;

    public Decisions(double tolerance) {
        this.tolerance = tolerance;
    }

    public double tolerance() {
        return tolerance;
    }

    void note(String subject, double size) {
        if (size <= tolerance && size > largestZero()) {
            below = new Decision(subject, size);
        } else if (size > tolerance && size < smallestNonzero()) {
            above = new Decision(subject, size);
        }
    }

    /** The rank that descending sizes give, relative to {@code unit}. */
    int rank(double[] sizes, double unit, String subject) {
        int rank = 0;
        while (rank < sizes.length && !isZero(sizes[rank] / unit, subject)) {
            rank++;
        }
        return rank;
    }

    boolean isZero(double size, String subject) {
        note(subject, size);
        return !(size > tolerance);
    }

    /** A decision that was not made, for its cost. Its size is roughly the estimate or more. */
    void passOver(String subject, double estimate) {
        note(subject, estimate);
        complete &= estimate > tolerance;
    }

    /** Whether every decision that might have found a zero was made. */
    public boolean isComplete() {
        return complete;
    }

    void include(Decisions other) {
        other.nearest().forEach(decision -> note(decision.subject(), decision.size()));
    }

    public double largestZero() {
        return below == null ? 0 : below.size();
    }

    public double smallestNonzero() {
        return above == null ? Double.POSITIVE_INFINITY : above.size();
    }

    public Optional<Decision> closest() {
        return nearest().min(Comparator.comparingDouble(decision -> Math.abs(Math.log(decision.size() / tolerance))));
    }

    private Stream<Decision> nearest() {
        return Stream.concat(Stream.ofNullable(below), Stream.ofNullable(above));
    }
}
