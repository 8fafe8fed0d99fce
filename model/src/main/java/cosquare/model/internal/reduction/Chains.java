package cosquare.model.internal.reduction;

import cosquare.model.internal.matrix.Assembly;
import cosquare.model.internal.matrix.Matrix;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.number.Gaussian;
import cosquare.model.internal.number.Scalar;
import cosquare.model.internal.number.Undecided;
import cosquare.model.internal.trace.Basis;
import cosquare.model.internal.work.Cancel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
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
    private Matrix basis;
    private Matrix form;
    private List<Scalar> leadFactors = List.of();

    /** {@code form} refers to the columns of {@code basis}. */
    Chains(Matrix basis, Matrix form, List<Integer> sizes, Relation relation) {
        this.basis = basis;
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
    Matrix lead(int vectors) {
        return form.block(0, vectors, 0, vectors);
    }

    /** cᵢⱼ of the paper, for two of the shortest chains. These make a nonsingular matrix. */
    Scalar coupling(int i, int j) {
        return form.get((i + 1) * length() - 1, j * length());
    }

    /** The whole basis as it stands. */
    Basis snapshot() {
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
        int best = choose(j -> coupling(j, j));
        if (best >= 0) {
            Scalar diagonal = coupling(best, best);
            int other = choose(j -> coupling(best, j));
            if (diagonal.isExact() || coupling(best, other).log2Abs() <= diagonal.log2Abs() + 1) {
                swap(0, best);
                return new Pivot(best, Gaussian.ZERO);
            }
        }
        int moved = pairUp(Math.max(best, 0));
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
        int partner = choose(j -> j == chain ? Gaussian.ZERO : coupling(chain, j));
        if (partner < 0) {
            throw new Undecided("no pivot is seen to be nonzero");
        }
        return partner;
    }

    /** Among the shortest chains: the first nonzero candidate if it is exact, else the largest; −1 if there is none. */
    private int choose(IntFunction<Scalar> candidate) {
        int best = -1;
        double largest = Double.NEGATIVE_INFINITY;
        for (int j = 0; j < count() && sizes.get(j) == length(); j++) {
            Scalar value = candidate.apply(j);
            if (!value.mayBeZero() && value.log2Abs() > largest) {
                best = j;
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
            basis = basis.columns(order);
            form = form.select(order, order);
        }
    }

    /** Replaces the first vectors by the combinations that are the columns of {@code change}; missing rows are zero. */
    void changeLead(Matrix change) {
        int n = form.rows();
        int used = change.rows();
        basis = new Assembly(basis.rows(), n)
                .put(0, 0, basis)
                .put(0, 0, basis.columns(0, used).times(change))
                .matrix();
        Matrix right = new Assembly(n, n)
                .put(0, 0, form)
                .put(0, 0, form.columns(0, used).times(change))
                .matrix();
        form = new Assembly(n, n)
                .put(0, 0, right)
                .put(0, 0, change.adjoint(relation).times(right.block(0, used, 0, n)))
                .matrix();
    }

    /** Notes a factor for the first vectors. It is applied to snapshots only, and so stays out of the arithmetic. */
    void scaleLead(int vectors, Scalar factor) {
        leadFactors = Collections.nCopies(vectors, factor);
    }

    /** Splits off the scaled chains, and makes the others orthogonal to them. Returns whether they were not already. */
    boolean splitOff() {
        Cancel.check();
        int k = leadFactors.size();
        int n = form.rows();
        Matrix coupling = form.block(0, k, k, n);
        Matrix lead = basis.columns(0, k);
        Matrix rest = form.block(k, n, k, n);
        basis = basis.columns(k, n);
        boolean coupled = !coupling.mayBeZero();
        if (coupled || (k < n && !coupling.isExact())) {
            Matrix multiples = lead(k).solve(coupling);
            basis = basis.minus(lead.times(multiples));
            rest = rest.minus(form.block(k, n, 0, k).times(multiples));
        }
        form = rest;
        finished.add(new Basis(lead, leadFactors));
        sizes.subList(0, k / length()).clear();
        leadFactors = List.of();
        return coupled;
    }
}
