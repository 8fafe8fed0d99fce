package cosquare.solve.floating;

import cosquare.algebra.matrix.DoubleMatrix;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.PivotedQr;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Rounded;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.solve.floating.Clusters.Cluster;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.form.Value;
import cosquare.solve.reduction.Arithmetic;
import cosquare.solve.reduction.KernelStaircase;
import cosquare.solve.reduction.Staircase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Decides by a tolerance relative to the norm of A, with unitary transformations wherever it can. */
public final class FloatingArithmetic implements Arithmetic {
    /** A part of an eigenvalue this far below its modulus is rounding. */
    private static final double ROUNDING = 1e-13;

    /** Under congruence μ and 1/μ are both right. This near the circle, the one above the real axis is named. */
    private static final double ON_CIRCLE = 1e-7;

    /** A matrix this near a multiple of its adjoint, relative to the norm of A, differs from it by rounding. */
    private static final double SELF_ADJOINT = 2e-15;

    /** Up to this order the steps may be read, and a fresh factorization in each round of regularization costs little. */
    private static final int LARGEST_AFRESH = 64;

    private final double norm;
    private final Decisions decisions;

    /** The last Schur form, which serves every tolerance that finds the same regular part. */
    private final AtomicReference<@Nullable Pencil> kept;

    public FloatingArithmetic(double norm, double tolerance) {
        this(norm, tolerance, new AtomicReference<>());
    }

    private FloatingArithmetic(double norm, double tolerance, AtomicReference<@Nullable Pencil> kept) {
        this.norm = norm;
        this.decisions = new Decisions(tolerance);
        this.kept = kept;
    }

    /** For another attempt on the same matrix and relation. */
    public FloatingArithmetic withTolerance(double tolerance) {
        return new FloatingArithmetic(norm, tolerance, kept);
    }

    public Decisions decisions() {
        return decisions;
    }

    @Override
    public int bits() {
        return 64;
    }

    @Override
    public Split kernel(Matrix matrix) {
        PivotedQr rows = new PivotedQr(DoubleMatrix.of(matrix).star());
        return split(rows, matrix.columns(), decisions.rank(rows.sizes(), norm, UpdatedStaircase.RANK));
    }

    @Override
    public Split kernel(Matrix matrix, int nullity) {
        return split(new PivotedQr(DoubleMatrix.of(matrix).star()), matrix.columns(), matrix.columns() - nullity);
    }

    private static Split split(PivotedQr rows, int n, int rank) {
        DoubleMatrix q = rank == 0 || rank == n ? DoubleMatrix.identity(n) : rows.unitary();
        return new Split(q.columns(0, rank), q.columns(rank, n));
    }

    @Override
    public Staircase staircase(Matrix a, Relation relation) {
        return a.rows() <= LARGEST_AFRESH
                ? new KernelStaircase(a, relation, this)
                : new UpdatedStaircase(DoubleMatrix.of(a), relation, decisions, norm);
    }

    @Override
    public Spectrum spectrum(Matrix regular, Relation relation) {
        DoubleMatrix b = DoubleMatrix.of(regular);
        Optional<Rounded> sole = soleEigenvalue(b, relation, norm);
        if (sole.isPresent()) {
            Eigenvalue eigenvalue = new Eigenvalue(Value.of(sole.get()), null, Collections.nCopies(b.rows(), 1));
            return new Spectrum(List.of(new Eigenspace(eigenvalue, DoubleMatrix.identity(b.rows()), b)), null);
        }
        Pencil pencil = kept.get();
        if (pencil == null || !pencil.isOf(b)) {
            pencil = new Pencil(b, relation);
            kept.set(pencil);
        }
        List<Cluster> clusters = new Clusters(pencil, decisions, norm).find();
        int[] mirrors = clusters.stream()
                .mapToInt(cluster -> nearest(cluster.point().mirror(relation), clusters))
                .toArray();
        List<Integer> leading = new ArrayList<>();
        List<Matrix> bases = new ArrayList<>();
        for (int k = 0; k < mirrors.length; k++) {
            Cluster cluster = clusters.get(k);
            Cluster mirror = clusters.get(mirrors[k]);
            if (mirrors[mirrors[k]] != k || !mirror.sizes().equals(cluster.sizes())) {
                throw new Undecided("the spectrum is not symmetric");
            }
            if (mirrors[k] == k) {
                leading.add(k);
                bases.add(clusters.size() == 1 ? DoubleMatrix.identity(b.rows()) : cluster.basis());
            } else if (k < mirrors[k]) {
                boolean first = comesFirst(cluster.point(), mirror.point(), relation);
                leading.add(k);
                bases.add(
                        first
                                ? Matrix.beside(cluster.basis(), mirror.basis())
                                : Matrix.beside(mirror.basis(), cluster.basis()));
            }
        }
        List<Matrix> forms = b.diagonalBlocks(bases, relation);
        List<Eigenspace> spaces = new ArrayList<>();
        for (int k = 0; k < bases.size(); k++) {
            spaces.add(new Eigenspace(
                    eigenvalue(forms.get(k), clusters.get(leading.get(k)).sizes(), relation),
                    bases.get(k),
                    forms.get(k)));
        }
        return new Spectrum(spaces, null);
    }

    /**
     * The z with B = z·adj(B) up to the rounding of a matrix of this norm, if there is one. The cosquare is then zI, which a
     * Schur form would lose to the condition of B.
     */
    public static Optional<Rounded> soleEigenvalue(DoubleMatrix b, Relation relation, double norm) {
        int last = b.rows() - 1;
        if (Math.abs(b.get(0, last).abs() - b.get(last, 0).abs()) > 4 * SELF_ADJOINT * norm) {
            return Optional.empty();
        }
        return bestMultiple(b, relation).filter(z -> miss(b, z, relation) <= SELF_ADJOINT * norm);
    }

    /** From B to the nearest (B + z·adj(B)) / 2, relative to the norm of B. */
    public static double distanceFromSelfAdjoint(DoubleMatrix b, Relation relation) {
        return bestMultiple(b, relation)
                .map(z -> miss(b, z, relation) / (2 * b.norm()))
                .orElse(1.0);
    }

    private static double miss(DoubleMatrix b, Rounded z, Relation relation) {
        return b.minus(b.adjoint(relation).scaled(z)).norm();
    }

    /** The unit z, real under congruence, that brings z·adj(B) nearest to B. */
    private static Optional<Rounded> bestMultiple(DoubleMatrix b, Relation relation) {
        DoubleMatrix flipped = b.adjoint(relation);
        double re = b.dot(flipped);
        double im = b.dot(flipped.scaled(Gaussian.I));
        double size = Math.hypot(re, im);
        if (!(size > 0)) {
            return Optional.empty();
        }
        if (relation == Relation.TRANSPOSE || Math.abs(im) < ROUNDING * size) {
            return Optional.of(new Rounded(Math.copySign(1, re), 0));
        }
        return Optional.of(
                Math.abs(re) < ROUNDING * size
                        ? new Rounded(0, Math.copySign(1, im))
                        : new Rounded(re / size, im / size));
    }

    private static int nearest(SpherePoint point, List<Cluster> clusters) {
        int best = 0;
        for (int k = 1; k < clusters.size(); k++) {
            best = point.distanceSquared(clusters.get(k).point())
                            < point.distanceSquared(clusters.get(best).point())
                    ? k
                    : best;
        }
        return best;
    }

    private static boolean comesFirst(SpherePoint point, SpherePoint mirror, Relation relation) {
        boolean onCircle = relation == Relation.TRANSPOSE
                && Math.abs(point.z() - mirror.z()) < ON_CIRCLE * Math.abs(point.y() - mirror.y());
        return onCircle ? point.y() > mirror.y() : point.z() > mirror.z();
    }

    /** The mean eigenvalue of the form's own cosquare: a two-sided Rayleigh quotient, and so the more accurate. */
    private static Eigenvalue eigenvalue(Matrix form, List<Integer> sizes, Relation relation) {
        int m = sizes.stream().mapToInt(Integer::intValue).sum();
        int mirror = form.rows() - m;
        Matrix upper = form.block(0, m, mirror, mirror + m);
        Scalar trace = upper.adjoint(relation)
                .solve(form.block(mirror, mirror + m, 0, m))
                .trace();
        Rounded mean = new Rounded(trace.real() / m, trace.imag() / m);
        double size = mean.abs();
        if (!mean.isFinite() || size == 0) {
            throw new Undecided("an eigenvalue is lost to rounding");
        }
        Rounded value = new Rounded(
                Math.abs(mean.real()) < ROUNDING * size ? 0 : mean.real(),
                Math.abs(mean.imag()) < ROUNDING * size ? 0 : mean.imag());
        if (mirror == 0) {
            Rounded unit = relation == Relation.STAR
                    ? new Rounded(value.real() / size, value.imag() / size)
                    : new Rounded(Math.copySign(1, value.real()), 0);
            return new Eigenvalue(Value.of(unit), null, sizes);
        }
        if (relation == Relation.STAR ? size <= 1 : size < 1 - 10 * ON_CIRCLE) {
            throw new Undecided("a pair is not told from the circle");
        }
        return new Eigenvalue(
                Value.of(value), Value.of((relation == Relation.STAR ? value.conjugate() : value).inverse()), sizes);
    }
}
