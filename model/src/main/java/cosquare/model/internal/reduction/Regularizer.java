package cosquare.model.internal.reduction;

import cosquare.model.internal.matrix.Assembly;
import cosquare.model.internal.matrix.Matrix;
import cosquare.model.internal.matrix.Relation;
import cosquare.model.internal.number.Gaussian;
import cosquare.model.internal.number.Scalar;
import cosquare.model.internal.number.Undecided;
import cosquare.model.internal.trace.Basis;
import cosquare.model.internal.trace.Regularization;
import cosquare.model.internal.trace.Regularization.Round;
import cosquare.model.internal.work.Cancel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Splits off the singular blocks, round by round. Below, f(X, Y) = adj(X) A Y. */
final class Regularizer {
    /** How many entries the rounds may keep for showing; those after that keep no transform. */
    private static final long KEPT_ENTRIES = 4_000_000;

    private Regularizer() {}

    static Regularization of(Matrix a, Relation relation, Arithmetic arithmetic) {
        int n = a.rows();
        List<Round> rounds = new ArrayList<>();
        Matrix s = Matrix.identity(n);
        Matrix form = a;
        while (form.rows() > 0) {
            Cancel.check();
            Arithmetic.Split outer = arithmetic.kernel(form.adjoint(relation));
            if (outer.kernel().columns() == 0) {
                break;
            }
            Matrix rest = outer.complement();
            Arithmetic.Split inner = arithmetic.kernel(
                    form.times(outer.kernel()).adjoint(relation).times(rest));
            Matrix first = rest.times(inner.kernel());
            int order = form.rows();
            s = replace(
                    s,
                    0,
                    s.columns(0, order).times(Matrix.beside(first, rest.times(inner.complement()), outer.kernel())));
            boolean kept = (rounds.size() + 1L) * n * n <= KEPT_ENTRIES;
            rounds.add(new Round(
                    order, outer.kernel().columns(), inner.complement().columns(), kept ? s : null));
            form = form.congruence(first, relation);
        }
        Linker linker = new Linker(a, relation, arithmetic, form);
        for (int k = rounds.size() - 1; k >= 0; k--) {
            s = linker.link(s, rounds.get(k));
        }
        int[] order = IntStream.concat(
                        IntStream.range(0, form.rows()),
                        linker.chains.stream().flatMap(List::stream).mapToInt(Integer::intValue))
                .toArray();
        return new Regularization(
                List.copyOf(rounds),
                even(s, linker.chains, a).columns(order),
                form,
                linker.chains.stream().map(List::size).toList());
    }

    /** The odd and the even vectors of a chain can trade a real factor, and a lone null vector can take any. */
    private static Matrix even(Matrix s, List<List<Integer>> chains, Matrix a) {
        List<Scalar> factors = new ArrayList<>(Collections.nCopies(s.columns(), Gaussian.ONE));
        double typical = a.mayBeZero() ? 0 : -a.log2Max() / 2;
        for (List<Integer> chain : chains) {
            if (chain.size() == 1) {
                factors.set(
                        chain.get(0),
                        Basis.taming(s.columns(alternate(chain, 0)), typical).get(0));
                continue;
            }
            int power = Basis.evening(s.columns(alternate(chain, 0)), s.columns(alternate(chain, 1)));
            for (int k = 0; k < chain.size(); k++) {
                factors.set(chain.get(k), Gaussian.ONE.timesPowerOfTwo(k % 2 == 0 ? power : -power));
            }
        }
        return chains.isEmpty() ? s : s.scaledColumns(factors);
    }

    private static int[] alternate(List<Integer> chain, int first) {
        return IntStream.iterate(first, k -> k < chain.size(), k -> k + 2)
                .map(chain::get)
                .toArray();
    }

    private static Matrix replace(Matrix whole, int from, Matrix columns) {
        return new Assembly(whole.rows(), whole.columns())
                .put(0, 0, whole)
                .put(0, from, columns)
                .matrix();
    }

    /** Goes back through the rounds, and grows each chain by a vector of V₂ and one of V₃. */
    private static final class Linker {
        private final Matrix a;
        private final Relation relation;
        private final Arithmetic arithmetic;
        private final Matrix regular;

        /** Columns e₁, …, eₖ of S with f(eⱼ, eⱼ₊₁) = 1. */
        private final List<List<Integer>> chains = new ArrayList<>();

        Linker(Matrix a, Relation relation, Arithmetic arithmetic, Matrix regular) {
            this.a = a;
            this.relation = relation;
            this.arithmetic = arithmetic;
            this.regular = regular;
        }

        Matrix link(Matrix s, Round round) {
            int second = round.rest();
            int third = second + round.links();
            if (chains.size() > round.links() || round.links() > round.zeroRows()) {
                throw new Undecided("the ranks of regularization do not descend");
            }
            Matrix linked = round.links() == 0 ? s : normalize(s, second, third, round.order());
            for (int k = 0; k < round.zeroRows(); k++) {
                if (k == chains.size()) {
                    chains.add(new ArrayList<>());
                }
                chains.get(k).addAll(k < round.links() ? List.of(second + k, third + k) : List.of(third + k));
            }
            return linked;
        }

        private Matrix normalize(Matrix s, int second, int third, int end) {
            Matrix v1 = s.columns(0, second);
            Matrix v2 = s.columns(second, third);
            v2 = v2.minus(v1.times(removable(f(v1, v2))));
            if (!chains.isEmpty()) {
                int[] ends = chains.stream()
                        .mapToInt(chain -> chain.get(chain.size() - 1))
                        .toArray();
                v2 = v2.times(toIdentity(f(s.columns(ends), v2)));
            }
            Matrix v3 = s.columns(third, end);
            v3 = v3.times(toIdentity(f(v2, v3)));
            Matrix both = Matrix.beside(v1, v2);
            both = both.minus(v3.columns(0, third - second).times(f(v2, both)));
            return replace(s, 0, Matrix.beside(both, v3));
        }

        /** Z such that f(V₁, V₁) Z agrees with the coupling in all rows but those of the chains' ends. */
        private Matrix removable(Matrix coupling) {
            int width = coupling.columns();
            Assembly z = new Assembly(coupling.rows(), width);
            if (regular.rows() > 0) {
                z.put(0, 0, regular.solve(coupling.block(0, regular.rows(), 0, width)));
            }
            for (List<Integer> chain : chains) {
                for (int j = 1; j < chain.size(); j++) {
                    z.put(chain.get(j), 0, coupling.block(chain.get(j - 1), chain.get(j - 1) + 1, 0, width));
                }
            }
            return z.matrix();
        }

        /** A nonsingular T with wide · T = [I 0], for full row rank. */
        private Matrix toIdentity(Matrix wide) {
            Arithmetic.Split split = arithmetic.kernel(wide, wide.columns() - wide.rows());
            return Matrix.beside(
                    split.complement().times(wide.times(split.complement()).inverse()), split.kernel());
        }

        private Matrix f(Matrix x, Matrix y) {
            return x.columns() < y.columns()
                    ? x.adjoint(relation).times(a).times(y)
                    : x.adjoint(relation).times(a.times(y));
        }
    }
}
