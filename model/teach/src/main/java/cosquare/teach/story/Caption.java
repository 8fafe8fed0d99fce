package cosquare.teach.story;

import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import java.util.List;

/**
 * The words of a step.
 *
 * @param reference the place in the paper, such as "Lemma 6, step 2"; may be empty
 */
public record Caption(Sentence title, List<Beat> beats, String reference) {
    /** All that the beats say, as one paragraph. */
    public Sentence explanation() {
        return Sentence.joined(beats.stream().map(Beat::say).toList());
    }

    /** The formulas of all the beats. */
    public List<Formula> lines() {
        return beats.stream().flatMap(beat -> beat.lines().stream()).toList();
    }
}
