package cosquare.scene.figure;

import cosquare.solve.trace.Decomposition;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    /** All that the finished plane shows besides the blocks. */
    static List<Fact> besidesBlocks(Decomposition answer) {
        return Stream.<Fact>concat(
                        Stream.of(Overall.EIGENVALUES, Overall.MIRRORS),
                        IntStream.range(0, answer.spectrum().size()).mapToObj(Exchanged::new))
                .toList();
    }
}
