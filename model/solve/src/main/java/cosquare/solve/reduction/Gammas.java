package cosquare.solve.reduction;

import cosquare.algebra.matrix.Matrix;
import cosquare.algebra.matrix.Relation;
import cosquare.algebra.number.Gaussian;
import cosquare.algebra.number.Scalar;
import cosquare.algebra.number.Undecided;
import cosquare.solve.form.Block;
import cosquare.solve.form.Eigenvalue;
import cosquare.solve.trace.Basis;
import cosquare.solve.trace.Move;
import cosquare.solve.trace.Summand;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Congruence at the eigenvalue ε = ±1: a chain of length k with (−1)ᵏ⁺¹ = ε gives Γₖ, and the others pair up into
 * H₂ₖ(ε). Lemma 4 is applied to one indecomposable block at a time. Its quotient M then has a single eigenvalue, so the
 * primary square root is a finite series and needs no branch cut.
 */
final class Gammas {
    private final Eigenvalue eigenvalue;
    private final Gaussian epsilon;
    private final Arithmetic arithmetic;

    private Gammas(Eigenvalue eigenvalue, Arithmetic arithmetic) {
        this.eigenvalue = eigenvalue;
        this.epsilon = Gaussian.of(eigenvalue.value().re().sign());
        this.arithmetic = arithmetic;
    }

    static Summand reduce(Eigenvalue eigenvalue, Matrix form, Arithmetic arithmetic) {
        return new Gammas(eigenvalue, arithmetic).reduce(form);
    }

    private Summand reduce(Matrix form) {

        Matrix basis = jordanBasis(form, eigenvalue.sizes());
        Chains chains =
                new Chains(basis, form.congruence(basis, Relation.TRANSPOSE), eigenvalue.sizes(), Relation.TRANSPOSE);
        Log log = new Log(eigenvalue, null, form, chains::snapshot);
        if (form.rows() > eigenvalue.sizes().size()) {
            log.record(Move.FoundChains::new);
        }
        for (Block block : blocks()) {
            Scalar value = shapeLead(chains, block);
            chains.splitOff();
            log.found(block);
            log.record(now -> new Move.TookRoot(now, log.count() - 1, value));
        }
        return log.summand();
    }

    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        for (int size : eigenvalue.sizes().stream().distinct().toList()) {
            int count = Collections.frequency(eigenvalue.sizes(), size);
            if ((size % 2 == 1) == (epsilon.sign() > 0)) {
                blocks.addAll(Collections.nCopies(count, new Block.Gamma(size)));
            } else if (count % 2 == 0) {
                blocks.addAll(Collections.nCopies(count / 2, new Block.Pair(2 * size, eigenvalue.value())));
            } else {
                throw new Undecided("a Jordan block at ±1 has no partner");
            }
        }
        return blocks;
    }

    /** The cosquare is ε(I − N)⁻¹(I + N) for the nilpotent N = (F + εFᵀ)⁻¹(F − εFᵀ). */
    private Matrix jordanBasis(Matrix form, List<Integer> sizes) {
        return JordanBasis.of(
                () -> {
                    Matrix flipped = form.transpose().scaled(epsilon);
                    return form.plus(flipped).solve(form.minus(flipped));
                },
                sizes,
                arithmetic);
    }

    /** Turns the first chain, or the first two, into the block. Returns the eigenvalue of M. */
    private Scalar shapeLead(Chains chains, Block block) {
        int size = block.size();
        int k = chains.length();
        if (block instanceof Block.Gamma) {
            chains.pivot();
        } else {
            chains.pairUp(0);
        }
        Matrix target = block.matrix();
        Matrix match = jordanBasis(target, Collections.nCopies(size / k, k)).inverse();
        Scalar value = quotient(chains, target, match).trace().multiply(Gaussian.of(1, 0, size));
        Scalar remaining = value;
        if (block instanceof Block.Pair) {
            // Scaling one of the two chains makes the eigenvalue 1, with no root.
            Matrix first = Matrix.identity(k);
            Matrix second = first.scaled(value.inverse());
            int power = Basis.evening(first, second);
            match = Matrix.directSum(List.of(first.timesPowerOfTwo(power), second.timesPowerOfTwo(-power)))
                    .times(match);
            remaining = Gaussian.ONE;
        }
        if (size > 1) {
            Matrix unipotent = quotient(chains, target, match).scaled(remaining.inverse());
            chains.changeLead(match.times(MatrixFunctions.unipotentInverseRoot(unipotent, k)));
        }
        chains.scaleLead(size, remaining.inverse().sqrt(arithmetic.bits()));
        return value;
    }

    /** Mᵀ of Lemma 4, once {@code match} has made the two cosquares equal. */
    private static Matrix quotient(Chains chains, Matrix target, Matrix match) {
        return target.solve(chains.lead(target.rows()).congruence(match, Relation.TRANSPOSE));
    }
}
