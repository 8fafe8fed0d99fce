package cosquare.solve.reduction;

import cosquare.algebra.matrix.Assembly;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.work.Cancel;
import cosquare.solve.trace.Basis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Jordan chains under a form, from which one indecomposable block at a time is split off. Every change of basis is
 * N-upper Toeplitz, so what is left is a Jordan basis still. The shortest chains come first.
 */
final class Chains {
    private static final List<Gaussian> TURNS = List.of(Gaussian.ONE, Gaussian.of(-1), Gaussian.I, Gaussian.of(0, -1));

    private final Relation relation;
    private final List<Basis> finished = new ArrayList<>();
    private final List<Integer> sizes;
    /** The vectors that are left, as rows: those are exchanged and dropped without copying. */
    private Matrix vectors;

    private Matrix form;
    private List<Scalar> leadFactors = List.of();

    /** {@code form} refers to the columns of {@code basis}. */
    Chains(Matrix basis, Matrix form, List<Integer> sizes, Relation relation) {
        this.vectors = basis.transpose();
        this.form = form;
        this.sizes = new ArrayList<>(sizes);
        this.relation = relation;
    }

    /** How many chains are left. */
    int count() {
        return sizes.size();
    }

    /** The length of the first chain. */
    int length() {
        return sizes.get(0);
    }

    /** The form on the first vectors. */
    Matrix lead(int count) {
        return form.block(0, count, 0, count);
    }

    /** cᵢⱼ of the paper, for two of the shortest chains. These make a nonsingular matrix. */
    Scalar coupling(int i, int j) {
        return form.get((i + 1) * length() - 1, j * length());
    }

    /** The whole basis as it stands. */
    Basis snapshot() {
        Matrix basis = vectors.transpose();
        List<Basis> parts = new ArrayList<>(finished);
        parts.add(new Basis(basis.columns(0, leadFactors.size()), leadFactors));
        parts.add(Basis.of(basis.columns(leadFactors.size(), basis.columns())));
        return Basis.beside(parts);
    }

    /**
     * How c₁₁ was made.
     *
     * @param moved the chain that came to the front, counted from 0
     * @param multiple of the next chain, which was added to it; zero if it served as it was
     */
    record Pivot(int moved, Gaussian multiple) {}

    /** Makes c₁₁ nonzero, and for inexact numbers not small beside the rest of its row. */
    Pivot pivot() {
        OptionalInt best = choose(j -> coupling(j, j));
        if (best.isPresent() && serves(best.getAsInt())) {
            swap(0, best.getAsInt());
            return new Pivot(best.getAsInt(), Gaussian.ZERO);
        }
        int moved = pairUp(best.orElse(0));

        Gaussian turn = Collections.max(
                TURNS.subList(0, relation == Relation.STAR ? 4 : 2),
                Comparator.comparingDouble(t -> mixed(t).log2Abs()));
        int k = length();
        changeLead(new Assembly(form.rows(), k)
                .put(0, 0, Matrix.identity(k))
                .put(k, 0, Matrix.identity(k).scaled(turn))
                .matrix());
        return new Pivot(moved, turn);
    }

    /** Whether a nonzero diagonal entry is exact, or at least half the largest in its row. */
    private boolean serves(int chain) {
        Scalar diagonal = coupling(chain, chain);
        return diagonal.isExact()
                || coupling(chain, choose(j -> coupling(chain, j)).orElse(chain))
                                .log2Abs()
                        <= diagonal.log2Abs() + 1;
    }

    /** c₁₁ after adding this multiple of the second chain to the first. */
    private Scalar mixed(Gaussian turn) {
        return coupling(0, 0)
                .add(coupling(1, 1))
                .add(coupling(0, 1).multiply(turn))
                .add(coupling(1, 0).multiply(turn.conjugate()));
    }

    /** Moves two chains to the front so that c₁₂ is nonzero and the largest in both their rows. Returns the first. */
    int pairUp(int start) {
        int first = start;
        int second = partner(first);
        for (int walked = 0; walked < count() && !coupling(first, second).isExact(); walked++) {
            int third = partner(second);
            if (coupling(second, third).log2Abs() <= coupling(first, second).log2Abs() + 0.01) {
                break;
            }
            first = second;
            second = third;
        }
        swap(0, first);
        swap(1, second == 0 ? first : second);
        return first;
    }

    private int partner(int chain) {
        return choose(j -> j == chain ? Gaussian.ZERO : coupling(chain, j))
                .orElseThrow(() -> new Undecided("no pivot is seen to be nonzero"));
    }

    /** Among the shortest chains: the first nonzero candidate if it is exact, else the largest. */
    private OptionalInt choose(IntFunction<Scalar> candidate) {
        OptionalInt best = OptionalInt.empty();

        double largest = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < count() && sizes.get(j) == length(); j++) {
            Scalar value = candidate.apply(j);
            if (!value.mayBeZero() && value.log2Abs() > largest) {
                best = OptionalInt.of(j);
                largest = value.isExact() ? Double.POSITIVE_INFINITY : value.log2Abs();
            }
        }
        return best;
    }

    private void swap(int i, int j) {
        if (i != j) {
            int k = length();
            int[] order = IntStream.range(0, form.rows())
                    .map(c -> c / k == i ? c + (j - i) * k : c / k == j ? c + (i - j) * k : c)
                    .toArray();
            vectors = vectors.rows(order);
            form = form.select(order, order);
        }
    }

    /** Replaces the first vectors by the combinations that are the columns of {@code change}; missing rows are zero. */
    void changeLead(Matrix change) {
        int n = form.rows();
        int used = change.rows();
        vectors = withLead(vectors, change.transpose().times(vectors.rows(0, used)));
        Matrix right = new Assembly(n, n)
                .put(0, 0, form)
                .put(0, 0, form.columns(0, used).times(change))
                .matrix();
        form = withLead(right, change.adjoint(relation).times(right.rows(0, used)));
    }

    private static Matrix withLead(Matrix rows, Matrix lead) {
        return Matrix.stacked(lead, rows.rows(lead.rows(), rows.rows()));
    }

    /** Notes a factor for the first vectors. It is applied to snapshots only, and so stays out of the arithmetic. */
    void scaleLead(int count, Scalar factor) {
        leadFactors = Collections.nCopies(count, factor);
    }

    /** Splits off the scaled chains, and makes the others orthogonal to them. Returns whether they were not already. */
    boolean splitOff() {
        Cancel.check();
        int k = leadFactors.size();
        int n = form.rows();
        Matrix coupling = form.block(0, k, k, n);
        Matrix lead = vectors.rows(0, k);
        Matrix rest = form.block(k, n, k, n);
        vectors = vectors.rows(k, n);
        boolean coupled = !coupling.mayBeZero();
        if (coupled || (k < n && !coupling.isExact())) {
            Matrix multiples = lead(k).solve(coupling);
            vectors = vectors.minusProduct(multiples.transpose(), lead);
            rest = rest.minusProduct(form.block(k, n, 0, k), multiples);
        }
        form = rest;
        finished.add(new Basis(lead.transpose(), leadFactors));
        sizes.subList(0, k / length()).clear();
        leadFactors = List.of();
        return coupled;
    }
}
