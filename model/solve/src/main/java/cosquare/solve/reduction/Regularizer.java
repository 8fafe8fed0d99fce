package cosquare.solve.reduction;

import cosquare.algebra.matrix.Assembly;
import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.algebra.work.Cancel;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Regularization;
import cosquare.solve.trace.Regularization.Round;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Splits off the singular blocks, round by round. Below, f(X, Y) = adj(X) A Y. */
final class Regularizer {
    /** How many entries the rounds may keep for showing; those after that keep no transform. */
    private static final long KEPT_ENTRIES = 4_000_000;

    private Regularizer() {}

    static Regularization of(Matrix a, Relation relation, Arithmetic arithmetic) {
        int n = a.rows();
        Staircase staircase = arithmetic.staircase(a, relation);
        List<Round> rounds = new ArrayList<>();
        Deque<Staircase.Step> steps = new ArrayDeque<>();
        int order = n;
        for (var next = staircase.descend(); next.isPresent(); next = staircase.descend()) {
            Cancel.check();
            Staircase.Step step = next.get();
            steps.push(step);
            boolean kept = (rounds.size() + 1L) * n * n <= KEPT_ENTRIES;
            Round round = new Round(
                    order,
                    step.zeroRows().columns(),
                    step.links().columns(),
                    kept ? transform(staircase, steps) : null);
            rounds.add(round);
            order = round.rest();
        }
        if (rounds.isEmpty()) {
            return new Regularization(List.of(), staircase.basis(), a, List.of());
        }
        Matrix regular = staircase.form();
        Linker linker = new Linker(a, relation, arithmetic, staircase.basis(), regular);
        steps.forEach(linker::link);
        int[] columns = IntStream.concat(
                        IntStream.range(0, order),
                        linker.chains.stream().flatMap(List::stream).mapToInt(Integer::intValue))
                .toArray();
        return new Regularization(
                List.copyOf(rounds),
                even(linker.vectors.transpose(), linker.chains, a).columns(columns),
                regular,
                linker.chains.stream().map(List::size).toList());
    }

    /** What is left, and then what the rounds have set aside, from the latest to the first. */
    private static Matrix transform(Staircase staircase, Deque<Staircase.Step> steps) {
        return Matrix.beside(Stream.concat(
                        Stream.of(staircase.basis()),
                        steps.stream().flatMap(step -> Stream.of(step.links(), step.zeroRows())))
                .toList());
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
        return s.scaledColumns(factors);
    }

    private static int[] alternate(List<Integer> chain, int first) {
        return IntStream.iterate(first, k -> k < chain.size(), k -> k + 2)
                .map(chain::get)
                .toArray();
    }

    /**
     * Goes back through the rounds, and grows each chain by a vector of V₂ and one of V₃. Vectors are held as rows, which are
     * taken apart and joined without copying, so that a round costs n² for each vector that it adds.
     */
    private static final class Linker {
        private final Matrix a;
        private final Relation relation;
        private final Arithmetic arithmetic;
        private final int regularOrder;
        private final UnaryOperator<Matrix> regularSolver;

        /** Rows e₁, …, eₖ of {@code vectors} with f(eⱼ, eⱼ₊₁) = 1. */
        private final List<List<Integer>> chains = new ArrayList<>();

        /** V₁ of the round that is linked next. */
        private Matrix vectors;

        Linker(Matrix a, Relation relation, Arithmetic arithmetic, Matrix basis, Matrix regular) {
            this.a = a;
            this.relation = relation;
            this.arithmetic = arithmetic;
            regularOrder = regular.rows();
            regularSolver = regular.solver();
            vectors = basis.transpose();
        }

        void link(Staircase.Step step) {
            Cancel.check();
            Matrix v2 = step.links().transpose();
            Matrix v3 = step.zeroRows().transpose();
            if (chains.size() > v2.rows() || v2.rows() > v3.rows()) {
                throw new Undecided("the ranks of regularization do not descend");
            }
            int second = vectors.rows();
            int third = second + v2.rows();
            vectors = v2.rows() == 0 ? Matrix.stacked(vectors, v3) : normalized(v2, v3);
            for (int k = 0; k < v3.rows(); k++) {
                if (k == chains.size()) {
                    chains.add(new ArrayList<>());
                }
                chains.get(k).addAll(k < v2.rows() ? List.of(second + k, third + k) : List.of(third + k));
            }
        }

        private Matrix normalized(Matrix links, Matrix zeroRows) {
            Matrix v2 = links.minusProduct(removable(f(vectors, links)).transpose(), vectors);
            if (!chains.isEmpty()) {
                int[] ends = chains.stream()
                        .mapToInt(chain -> chain.get(chain.size() - 1))
                        .toArray();
                v2 = toIdentity(f(vectors.rows(ends), v2)).transpose().times(v2);
            }
            Matrix v3 = toIdentity(f(v2, zeroRows)).transpose().times(zeroRows);
            Matrix both = Matrix.stacked(vectors, v2);
            return Matrix.stacked(both.minusProduct(f(v2, both).transpose(), v3.rows(0, v2.rows())), v3);
        }

        /** Z such that f(V₁, V₁) Z agrees with the coupling in all rows but those of the chains' ends. */
        private Matrix removable(Matrix coupling) {
            Assembly z = new Assembly(coupling.rows(), coupling.columns());
            if (regularOrder > 0) {
                z.put(0, 0, regularSolver.apply(coupling.rows(0, regularOrder)));
            }
            for (List<Integer> chain : chains) {
                for (int j = 1; j < chain.size(); j++) {
                    z.put(chain.get(j), 0, coupling.rows(chain.get(j - 1), chain.get(j - 1) + 1));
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

        /** Of two sets of rows. Only the smaller is multiplied by A, or copied. */
        private Matrix f(Matrix x, Matrix y) {
            return x.rows() < y.rows()
                    ? y.times(barred(x).times(a).transpose()).transpose()
                    : barred(x.times(barred(a.times(y.transpose()))));
        }

        private Matrix barred(Matrix matrix) {
            return relation == Relation.STAR ? matrix.conjugate() : matrix;
        }
    }
}
