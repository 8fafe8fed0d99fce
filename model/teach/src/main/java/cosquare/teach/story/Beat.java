package cosquare.teach.story;

import cosquare.scene.figure.BeatPicture;
import cosquare.scene.figure.Cue;
import cosquare.scene.figure.Fact;
import cosquare.scene.figure.Picture;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One thought of a step.
 *
 * @param say a sentence or two
 * @param lines the formulas that those words speak of, shown directly under them
 * @param method the numbered items of the method, at the beat that ends a story on one
 * @param visuals empty where the beat has only its step's plane and matrices
 */
public record Beat(
        Sentence say, List<Formula> lines, List<Aside> asides, List<Sentence> method, Optional<Visuals> visuals) {
    /** The heading of the method. */
    public static final String METHOD = "The method";

    public Beat(Sentence say, List<Formula> lines) {
        this(say, lines, List.of(), List.of(), Optional.empty());
    }

    public List<Sentence> numberedMethod() {
        return IntStream.range(0, method.size())
                .mapToObj(k -> Sentence.of("‹1›. ‹2›", k + 1, method.get(k)))
                .toList();
    }

    /** Something that opens in place, under the beat. */
    public record Aside(Kind kind, Sentence say, List<Formula> lines) {
        public enum Kind {
            /** A reason. */
            WHY,
            /** The arithmetic. */
            HOW;

            public String question() {
                return this == WHY ? "Why?" : "How?";
            }
        }
    }

    /**
     * What is on show while a beat is said. Each picture moves, from how the beat finds it to how it leaves it.
     *
     * @param plane whether the plane is shown, as the first and largest picture
     * @param reveals what stays on the plane from this beat on
     * @param cues what moves on the plane during this beat alone
     * @param pictures the others, the most important first
     */
    public record Visuals(boolean plane, Set<Fact> reveals, List<Cue> cues, List<Picture> pictures) {
        /** All of them, for a {@link BeatPicture}. */
        public List<Picture> parts() {
            return plane
                    ? Stream.concat(Stream.of(BeatPicture.PLANE), pictures.stream())
                            .toList()
                    : pictures;
        }
    }
}
