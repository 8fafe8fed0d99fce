package cosquare.solve.trace;

import cosquare.algebra.number.Scalar;
import java.util.List;

/**
 * One thing that the reduction did to the diagonal block of an eigenvalue. A teller may merge moves or pass over them,
 * but never redoes them. Chains and blocks are counted from 0 within that eigenvalue.
 */
public sealed interface Move {
    /** The basis of the block after the move. */
    Basis basis();

    /** One of the four steps of Lemma 6, on the chain whose sign is read off next. */
    sealed interface OnChain extends Move {
        int chain();
    }

    /** The basis now consists of Jordan chains of the cosquare. At a pair, that is the half which belongs to μ. */
    record FoundChains(Basis basis) implements Move {}

    /** The mirror's basis was made dual to that of μ, which gives all the H blocks at once. */
    record Paired(Basis basis) implements Move {}

    /** Lemma 6, step 1: a chain gave its place to a later one of the same length. */
    record Swapped(Basis basis, int chain, int with) implements OnChain {}

    /** Lemma 6, step 1: two coupled chains came to this place, and a multiple of the second was added to the first. */
    record Mixed(Basis basis, int chain, Scalar multiple) implements OnChain {}

    /** Lemma 6, step 2: the chain was multiplied by |pivot|^(−1/2). */
    record Scaled(Basis basis, int chain, Scalar pivot, Scalar factor) implements OnChain {}

    /** Lemma 6, step 3: the chain's diagonal block became ±I. */
    record Straightened(Basis basis, int chain) implements OnChain {}

    /** Lemma 6, step 4: the later chains were made orthogonal to this one. */
    record Cleared(Basis basis, int chain) implements OnChain {}

    /**
     * A real number's sign chose between the two rays, for {@code count} blocks from {@code block} on.
     *
     * @param decider the pivot before it was scaled; in Section 3 the eigenvalue of M, or ±1 if it has several
     */
    record ChoseSign(Basis basis, int block, int count, Scalar decider) implements Move {}

    /** Section 3: in one of the parts, a basis of Jordan chains with these sizes was held against the candidate. */
    record TriedCandidate(Basis basis, List<Integer> parts, int part, List<Integer> sizes) implements Move {}

    /** Section 3: a part fell in two, at the negative eigenvalues of M. They are {@code part} and the next. */
    record SplitNegative(Basis basis, List<Integer> parts, int part) implements Move {}

    /** Lemma 4: a primary square root gave a block at ±1, from a quotient with this one eigenvalue. */
    record TookRoot(Basis basis, int block, Scalar eigenvalue) implements Move {}

    /** The block was too large to keep each move. This stands for all that gave its canonical blocks. */
    record Unfollowed(Basis basis) implements Move {}

    /** The blocks were put in their standard order. The one that was found k-th went to {@code places[k]}. */
    record Sorted(Basis basis, List<Integer> places) implements Move {}

    /** Each Δₙ was exchanged for Γₙ, by the block diagonal {@code change}. */
    record Exchanged(Basis basis, Basis change) implements Move {}
}
