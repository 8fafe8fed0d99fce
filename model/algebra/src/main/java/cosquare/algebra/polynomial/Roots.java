package cosquare.algebra.polynomial;

import cosquare.algebra.number.Ball;
import cosquare.algebra.number.Bound;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.work.Cancel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Isolates the roots of a monic square-free polynomial with a nonzero constant term, by Aberth's iteration. */
public final class Roots {
    /** The least precision worth an attempt. */
    public static final int FIRST_BITS = 112;

    private static final int DOUBLE_SWEEPS = 80;

    private Roots() {}

    /** Disjoint discs that hold one root each. Throws {@link Undecided} if this precision cannot tell them apart. */
    public static List<Ball> isolate(Polynomial monic, int bits) {
        return isolate(monic, guesses(monic), bits);
    }

    /** The same, starting from a guess or an earlier disc for each root. */
    public static List<Ball> isolate(Polynomial monic, List<? extends Scalar> start, int bits) {
        if (start.size() != monic.degree()) {
            throw new IllegalArgumentException("each root needs one starting point");
        }
        if (monic.degree() == 1) {
            return List.of(monic.coefficient(0).negate().toBall(bits));
        }
        List<Scalar> points = new ArrayList<>(start);
        double known = start.stream()
                .mapToDouble(z -> z instanceof Ball disc && !disc.radius().isZero() ? disc.accuracy() : 0)
                .min()
                .orElse(0);
        double lost = known == 0 ? 0 : Math.max(0, start.get(0).bits() - known);
        for (int precision = (int) Math.min(bits, Math.max(FIRST_BITS, lost + 2 * known + 32));
                ;
                precision = Math.min(bits, 3 * precision)) {
            int working = precision;
            UnaryOperator<Scalar> round = z -> z.toBall(working).centre(working);
            points.replaceAll(round);
            // A cluster gains only a bit or two in each sweep, until it comes apart. After that a step leaves
            // less than its own square, by the digits of the repulsion.
            iterate(monic.toBalls(working), points, round, 100 + working, 16 - working / 2);
            if (precision == bits) {
                return enclose(monic.toBalls(bits), points, bits);
            }
        }
    }

    /** A point for each root, improved in doubles if they fit there. */
    public static List<Scalar> guesses(Polynomial p) {
        List<Scalar> points = onCircles(p);
        if (p.degree() == 1 || points.stream().anyMatch(z -> Math.abs(z.log2Abs()) * p.degree() > 700)) {
            return points;
        }
        List<Scalar> rounded = new ArrayList<>(points);
        rounded.replaceAll(Rounded::of);
        iterate(Polynomial.of(p.degree(), k -> Rounded.of(p.coefficient(k))), rounded, z -> z, DOUBLE_SWEEPS, -42);
        return rounded.stream().allMatch(z -> Rounded.of(z).isFinite() && !z.isZero())
                ? IntStream.range(0, p.degree())
                        .mapToObj(k -> nudged(rounded.get(k), k, 0x1p-44))
                        .toList()
                : points;
    }

    /**
     * From the eigenvalues in doubles of a matrix with this characteristic polynomial. They tell apart the roots of a cluster,
     * which the coefficients in doubles do not. They say little of a huge or a tiny root.
     */
    public static List<Scalar> guesses(Polynomial p, List<Rounded> eigenvalues) {
        List<Scalar> points = onCircles(p);
        List<Rounded> ascending = eigenvalues.stream()
                .sorted(Comparator.comparingDouble(Rounded::abs))
                .toList();
        for (int k = 0; k < points.size(); k++) {
            if (Math.abs(ascending.get(k).log2Abs() - points.get(k).log2Abs()) < 12
                    && Math.abs(points.get(k).log2Abs()) < 40) {
                points.set(k, nudged(ascending.get(k), k, 0x1p-50));
            }
        }
        return points;
    }

    /** Parts points that have met, and breaks a symmetry that the true roots may not have. */
    private static Scalar nudged(Scalar z, int index, double size) {
        return z.toBall(FIRST_BITS)
                .add(z.multiply(Rounded.polar(size, index + 1.0)).toBall(FIRST_BITS))
                .centre(FIRST_BITS);
    }

    /** Points on the circles that the Newton polygon gives, from the smallest out. */
    private static List<Scalar> onCircles(Polynomial p) {
        List<Scalar> points = new ArrayList<>();
        for (int from = 0; from < p.degree(); ) {
            int to = from + 1;
            double steepest = Double.NEGATIVE_INFINITY;
            for (int k = from + 1; k <= p.degree(); k++) {
                double slope = (p.coefficient(k).log2Abs() - p.coefficient(from).log2Abs()) / (k - from);
                if (slope >= steepest) {
                    steepest = slope;
                    to = k;
                }
            }
            if (!Double.isFinite(steepest)) {
                throw new Undecided("a root may be zero");
            }
            int power = (int) -steepest;
            for (int k = from; k < to; k++) {
                double angle = 2 * Math.PI * k / (to - from) + 0.7 + from;
                points.add(Rounded.polar(Math.pow(2, -steepest - power), angle)
                        .toBall(64)
                        .timesPowerOfTwo(power));
            }
            from = to;
        }
        return points;
    }

    private static void iterate(
            Polynomial p, List<Scalar> points, UnaryOperator<Scalar> round, int sweeps, int log2Goal) {
        Polynomial slope = p.derivative();
        boolean[] settled = new boolean[points.size()];
        int moving = points.size();
        for (int sweep = 0; sweep < sweeps && moving > 0; sweep++) {
            for (int k = 0; k < points.size(); k++) {
                if (settled[k]) {
                    continue;
                }
                Cancel.check();
                Scalar z = points.get(k);
                Scalar value = p.at(z);
                Scalar below = round.apply(slope.at(z).subtract(value.multiply(repulsion(points, k))));
                Scalar step = value.mayBeZero() || below.isZero() ? Gaussian.ZERO : value.divide(below);
                points.set(k, round.apply(z.subtract(step)));
                if (!(step.log2Abs() - z.log2Abs() > log2Goal)) {
                    settled[k] = true;
                    moving--;
                }
            }
        }
    }

    /** Σ 1 / (zₖ − zⱼ). It only steers, so a few digits do. */
    private static Scalar repulsion(List<Scalar> points, int k) {
        Scalar z = points.get(k);
        Scalar inDoubles = Gaussian.ZERO;
        Scalar sum = Gaussian.ZERO;
        for (int j = 0; j < points.size(); j++) {
            Scalar gap = z.subtract(points.get(j));
            if (j == k || gap.mayBeZero()) {
                continue;
            }
            if (gap instanceof Ball ball && Math.abs(gap.log2Abs()) > 400) {
                sum = sum.add(ball.centre(64).inverse());
            } else {
                inDoubles = inDoubles.add(Rounded.of(gap).inverse());
            }
        }
        return z instanceof Ball ? sum.toBall(64).add(inDoubles.toBall(64)).centre(64) : inDoubles;
    }

    /**
     * The roots are the eigenvalues of diag(z) − w·1ᵀ with wₖ = p(zₖ) / Π(zₖ − zⱼ). By Gershgorin's theorem, disjoint
     * discs of radius n·|wₖ| about the zₖ hold one root each.
     */
    private static List<Ball> enclose(Polynomial p, List<Scalar> points, int bits) {
        List<Ball> discs = new ArrayList<>();
        for (int k = 0; k < points.size(); k++) {
            Scalar product = Gaussian.ONE;
            for (int j = 0; j < points.size(); j++) {
                Scalar gap = points.get(k).subtract(points.get(j));
                if (j != k && gap.mayBeZero()) {
                    throw new Undecided("two roots are not told apart");
                }
                product = j == k ? product : product.multiply(gap);
            }
            Bound correction = p.at(points.get(k)).divide(product).toBall(bits).upperBound();
            Ball disc = points.get(k).toBall(bits).widen(correction.multiply(Bound.of(points.size(), 0)));
            if (discs.stream().anyMatch(other -> other.subtract(disc).mayBeZero())) {
                throw new Undecided("two roots are not told apart");
            }
            discs.add(disc);
        }
        return discs;
    }
}
