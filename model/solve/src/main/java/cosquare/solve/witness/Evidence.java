package cosquare.solve.witness;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.solve.form.Block;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Decomposition;
import cosquare.solve.trace.Summand;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Why a matrix has its form: a witness for each block, found in the shortest way that the matrix allows.
 *
 * @param rest R, the columns on which A is its regular part B; null where vectors are in A's own coordinates
 * @param regular B = adj(R) A R
 * @param witnesses in the order in which they were found
 *
 */
public record Evidence(Way way, @Nullable Matrix rest, Matrix regular, List<Witness> witnesses) {
    public enum Way {
        /** A is a direct sum of its blocks already. */
        AS_IT_STANDS,
        /** A is a multiple of its adjoint. */
        SQUARES,
        SPECIAL_VECTORS
    }

    /** From the solver's record alone, at any order. */
    public static Evidence of(Decomposition answer) {
        Matrix a = answer.matrix();
        return (a.rows() > AsItStands.LARGEST
                        ? Optional.<Evidence>empty()
                        : standing(answer, Matrix.identity(a.rows()), a))
                .orElseGet(() -> SpecialVectors.of(answer));
    }

    /** If {@code form}, which is adj(S) A S, is a direct sum of the blocks already. */
    public static Optional<Evidence> standing(Decomposition answer, Matrix s, Matrix form) {
        return AsItStands.of(answer, s, form);
    }

    /** When {@code form}, which is adj(S) A S, is diagonal. Empty if rounding makes it disagree with the blocks. */
    public static Optional<Evidence> diagonal(Decomposition answer, Matrix s, Matrix form) {
        Vectors vectors = new Vectors(answer);
        List<Integer> waiting = new ArrayList<>(answer.everyBlock());
        List<Witness> witnesses = new ArrayList<>();
        for (int k = 0; k < s.columns(); k++) {
            Scalar scale = Vectors.shortening(s.columns(k, k + 1));
            Matrix vector = s.columns(k, k + 1).scaled(scale);
            Scalar value = form.get(k, k).multiply(vectors.adjoint(scale).multiply(scale));
            vectors.claim(waiting, 1, value)
                    .ifPresent(block -> witnesses.add(
                            value.mayBeZero()
                                    ? vectors.ofPartners(block, vector, vector)
                                    : vectors.ofChain(block, vector, value, List.of(), vector, vector)));
        }
        return waiting.isEmpty()
                ? Optional.of(new Evidence(Way.SQUARES, null, answer.matrix(), witnesses))
                : Optional.empty();
    }

    /** When {@code form}, which is adj(S) A S, is a regular part followed by the singular blocks. */
    public static Evidence after(Decomposition answer, Matrix s, Matrix form) {
        return SpecialVectors.after(answer, s, form);
    }

    /** In the order of the blocks. */
    public List<Witness> sorted() {
        return witnesses.stream()
                .sorted(Comparator.comparingInt(Witness::block))
                .toList();
    }

    /** Vectors of the regular part, in A's coordinates. */
    public Matrix lifted(Matrix vectors) {
        return rest == null ? vectors : rest.times(vectors);
    }

    /** The S that the witnesses give. */
    public Matrix transform(Decomposition answer) {
        Basis basis = Basis.beside(sorted().stream().map(Witness::columns).toList());
        List<Basis> parts = new ArrayList<>();
        int at = 0;
        for (Summand summand : answer.trace().summands()) {
            Basis part = basis.part(at, at + summand.form().rows());
            parts.add(summand.exchange()
                    .map(exchange -> part.then(exchange.change()))
                    .orElse(part));
            at += summand.form().rows();
        }
        parts.add(basis.part(at, basis.factors().size()));
        return Basis.beside(parts).matrix();
    }

    /**
     * A ray's chain in A's coordinates, with (A − zA*) xⱼ₊₁ = 2i A xⱼ. It has the witness's first and last vector, and so
     * its value. With N the step down the witness, the step down this chain is (I + iN)⁻¹N.
     */
    public Matrix chainOf(Witness ray) {
        int k = ray.length();
        Matrix shift = Block.jordan(k, Gaussian.ZERO);
        Matrix down = Matrix.identity(k).plus(shift.scaled(Gaussian.I)).solve(shift);
        List<Matrix> weights = new ArrayList<>(List.of(Matrix.identity(k).columns(k - 1, k)));
        while (weights.size() < k) {
            weights.add(0, down.times(weights.get(0)));
        }
        return lifted(ray.vectors().times(Matrix.beside(weights)));
    }
}
