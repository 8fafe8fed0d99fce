package cosquare.teach.story;

import cosquare.scene.text.Prose;
import java.util.List;

/**
 * The words of a step, and the lines under them.
 *
 * @param reference the place in the paper, such as "Lemma 6, step 2"; may be empty
 */
public record Caption(Prose title, Prose explanation, List<Line> lines, String reference) {}
