package cosquare.solve.floating;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.PivotedQr;
import cosquare.algebra.matrix.Schur;
import cosquare.algebra.number.Rounded;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Gathers the eigenvalues that rounding has scattered. A Jordan block of size k scatters by ε^{1/k}, so no radius serves.
 * Instead the linkage tree is walked from the top, and a group is kept if the pencil on its subspace is nilpotent to
 * within the tolerance.
 */
final class Clusters {
    private static final String MERGING = "whether eigenvalues of the cosquare coincide";
    private static final String SIZES = "the Jordan sizes of the cosquare";

    /** A group whose cheap estimate is this far above the tolerance is dropped without the staircase. */
    private static final double SURELY_APART = 50;

    /** Up to this order the staircase is cheap, and is run further out, so that the closest decision has its true size. */
    private static final int LARGEST_THOROUGH = 64;

    private static final double THOROUGH = 200;

    /**
     * Noise of about the tolerance makes a cloud, in which group after group fails the staircase, at n⁴ in all. So in a large
     * matrix the failures may cost this many steps of full size, and after that only small groups are tried.
     */
    private static final double MOST_WASTED_STEPS = 3;

    private static final int ALWAYS_TRIED = 16;

    /** One eigenvalue, with an orthonormal basis of its generalized eigenspace. */
    record Cluster(SpherePoint point, List<Integer> sizes, DoubleMatrix basis) {}

    private final Pencil pencil;
    private final Decisions decisions;
    private final double norm;
    private double wastedSteps;

    /** {@code norm} is that of A, which the tolerance is relative to. */
    Clusters(Pencil pencil, Decisions decisions, double norm) {
        this.pencil = pencil;
        this.decisions = decisions;
        this.norm = norm;
    }

    List<Cluster> find() {
        List<SpherePoint> points = IntStream.range(0, pencil.order())
                .mapToObj(k -> pencil.point(pencil.mean(List.of(k))))
                .toList();
        List<Cluster> clusters = new ArrayList<>();
        Deque<Linkage> waiting = new ArrayDeque<>(List.of(Linkage.of(points)));
        while (!waiting.isEmpty()) {
            Linkage group = waiting.pop();
            int first = group.members().get(0);
            if (group.halves().isEmpty()) {
                clusters.add(new Cluster(points.get(first), List.of(1), pencil.vector(first)));
            } else {
                merge(group.members()).ifPresentOrElse(clusters::add, () -> waiting.addAll(group.halves()));
            }
        }
        return clusters;
    }

    private Optional<Cluster> merge(List<Integer> members) {
        Rounded mean = pencil.mean(members);
        double unit = norm * (1 + mean.abs());
        double estimate = pencil.leastChangeToMerge(members) / unit;
        if (estimate > SURELY_APART * (pencil.order() <= LARGEST_THOROUGH ? THOROUGH : 1) * decisions.tolerance()) {
            decisions.note(MERGING, estimate);
            return Optional.empty();
        }
        if (pencil.order() > LARGEST_THOROUGH && members.size() > ALWAYS_TRIED && wastedSteps > MOST_WASTED_STEPS) {
            decisions.passOver(MERGING, estimate);
            return Optional.empty();
        }
        Schur.Subspace space = pencil.subspace(members);
        DoubleMatrix image = pencil.denominator().times(space.basis());
        return staircase(image.times(space.restriction().shifted(mean)), image, unit)
                .map(sizes -> new Cluster(pencil.point(mean), sizes, space.basis()));
    }

    /**
     * The Jordan sizes at 0 of the pencil P − tW, if it has no other eigenvalue. Only unitary steps are taken, so a size
     * that is dropped is a change of that size in the matrix itself.
     */
    private Optional<List<Integer>> staircase(DoubleMatrix shifted, DoubleMatrix weight, double unit) {
        Decisions own = new Decisions(decisions.tolerance());
        List<Integer> steps = new ArrayList<>();
        DoubleMatrix p = shifted;
        DoubleMatrix w = weight;
        while (true) {
            int m = p.columns();
            PivotedQr rows = new PivotedQr(p.star());
            int nullity = m - own.rank(rows.sizes(), unit, SIZES);
            if (nullity == 0) {
                decisions.note(MERGING, rows.sizes()[m - 1] / unit);
                wastedSteps += (steps.size() + 1) * Math.pow((double) shifted.columns() / pencil.order(), 3);
                return Optional.empty();
            }
            steps.add(steps.isEmpty() ? nullity : Math.min(nullity, steps.get(steps.size() - 1)));
            int rest = m - steps.get(steps.size() - 1);
            if (rest == 0) {
                decisions.include(own);
                return Optional.of(sizes(steps));
            }
            DoubleMatrix right = rows.unitary();
            DoubleMatrix left = new PivotedQr(w.times(right.columns(rest, m)))
                    .unitary()
                    .columns(m - rest, w.rows())
                    .star();
            p = left.times(p.times(right.columns(0, rest)));
            w = left.times(w.times(right.columns(0, rest)));
        }
    }

    /** Step k of the staircase counts the blocks of size above k. */
    private static List<Integer> sizes(List<Integer> steps) {
        List<Integer> sizes = new ArrayList<>();
        for (int k = 0; k < steps.size(); k++) {
            sizes.addAll(Collections.nCopies(steps.get(k) - (k + 1 < steps.size() ? steps.get(k + 1) : 0), k + 1));
        }
        return sizes;
    }
}
