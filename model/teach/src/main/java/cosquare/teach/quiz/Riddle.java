package cosquare.teach.quiz;

import cosquare.scene.text.Prose;
import cosquare.teach.story.Line;
import cosquare.teach.story.Voice;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A question that can be reasoned out from what is on screen and from its givens.
 *
 * @param choices LaTeX, as are the givens
 * @param right the index of the true choice
 * @param reason why that is the one, for after any guess
 */
public record Riddle(Prose question, List<Line> givens, List<String> choices, int right, Prose reason) {
    private static final Voice VOICE = new Voice("quiz.", Map.of());

    /** Says whether a guess is right, and gives the reason. */
    public Prose verdict(int guess) {
        return new Prose(Stream.concat(
                        Stream.of(new Prose.Words(VOICE.say(guess == right ? "right" : "wrong") + " ")),
                        reason.spans().stream())
                .toList());
    }
}
