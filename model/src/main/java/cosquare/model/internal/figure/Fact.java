package cosquare.model.internal.figure;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;

/** Something that stays on the plane once it is known. Eigenvalues and blocks are indices into the answer's lists. */
public sealed interface Fact {
    /** What becomes known of all the eigenvalues together. */
    enum Overall implements Fact {
        EIGENVALUES,
        JORDAN_SIZES,
        /** Which of them are mirrors, and so which kind of block each gives. */
        MIRRORS
    }

    /** A unit eigenvalue allows two opposite rays. */
    record Candidates(int eigenvalue) implements Fact {}

    record Found(int block) implements Fact {}

    /** The rays of an eigenvalue are written with Γₙ. */
    record Exchanged(int eigenvalue) implements Fact {}

    static Set<Fact> found(Collection<Integer> blocks) {
        return blocks.stream().map(Found::new).collect(Collectors.toUnmodifiableSet());
    }
}
