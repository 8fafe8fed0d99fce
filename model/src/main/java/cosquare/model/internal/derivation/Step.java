package cosquare.model.internal.derivation;

import cosquare.model.internal.matrix.Matrix;
import cosquare.model.internal.text.Prose;
import java.util.List;
import java.util.Optional;

/**
 * One step of a reduction. Words and matrices are built when first asked for, which takes a while for a large matrix;
 * the phase, kind, eigenvalue and blocks are there at once.
 */
public interface Step {
    /** In the order in which they occur. A derivation has SIGNS or GAMMA, never both. */
    enum Phase {
        REGULARIZE,
        COSQUARE,
        SPLIT,
        PAIRS,
        SIGNS,
        GAMMA,
        RESULT
    }

    enum Kind {
        /** A phase with nothing to do. */
        NOTHING,
        /** One round of regularization: rows empty out. */
        ROUND,
        /** The singular chains part from the regular part. From here on the singular blocks are known. */
        CHAINS,
        COSQUARE,
        POLYNOMIAL,
        /** The eigenvalues appear, with their Jordan sizes. */
        SPECTRUM,
        /** The eigenvalues find their mirrors. */
        MIRRORS,
        /** The off-diagonal blocks drain. */
        SPLIT,
        /** A Jordan basis at μ, or under congruence at ±1. */
        JORDAN_BASIS,
        /** A pair becomes H blocks. */
        PAIR,
        /** A unit eigenvalue unfolds into the rays ±λ, where λ has its angle in [0, π). */
        CANDIDATES,
        /** The block is divided by λ. */
        TURN,
        /** The N-upper Toeplitz, N-Hermitian matrix appears. */
        TOEPLITZ,
        /** Step 1 of Lemma 6. */
        PIVOT,
        /** Step 2 of Lemma 6. */
        SCALE,
        /** Step 3 of Lemma 6. */
        STRAIGHTEN,
        /** Step 4 of Lemma 6. */
        CLEAR,
        /** Signs are read off, and each of {@link #blocks} keeps one ray. No earlier step's words give them away. */
        SIGN,
        /** Each Δₙ at one eigenvalue is exchanged for Γₙ, when that was asked for. */
        EXCHANGE,
        /** Lemma 4's square root gives Γ or H at ±1. */
        SQUARE_ROOT,
        /** Section 3: the candidate form, and M. */
        QUOTIENT,
        /** Section 3: the split at the negative eigenvalues of M. */
        NEGATIVE_SPLIT,
        RESULT
    }

    /** What a diagonal block of a panel is, or is becoming. */
    enum Role {
        PENDING,
        SINGULAR,
        RAY,
        PAIR,
        GAMMA
    }

    /** A run of rows and columns. {@code eigenvalue} indexes the spectrum, or is −1. */
    record Part(int size, Role role, int eigenvalue) {}

    /**
     * A square matrix to show, with entries that are zero in theory made exactly zero.
     *
     * @param label its name, in LaTeX
     * @param parts its diagonal blocks, to be ruled and coloured; their sizes add up to its order
     */
    record Panel(String label, Matrix matrix, List<Part> parts) {}

    Phase phase();

    Kind kind();

    /** The index in the spectrum of the eigenvalue that the step works on, or −1. */
    int eigenvalue();

    /** The indices of the blocks that become known with this step. Each block is in one step's list. */
    List<Integer> blocks();

    Prose title();

    Prose explanation();

    /** LaTeX for math mode; may be empty. */
    String formula();

    /** The place in the paper, such as "Lemma 6, step 2". */
    String reference();

    /** The matrix that the step works on, before it: the whole, or one eigenvalue's block. */
    Optional<Panel> before();

    /** The same after it, or a new matrix such as the cosquare. */
    Optional<Panel> after();

    /** Small matrices that the step's formula names, for a reader who wants to check it. */
    List<Panel> named();

    /** The whole of adj(S) A S after the step. */
    Panel whole();

    /** S so far. */
    Matrix transform();
}
