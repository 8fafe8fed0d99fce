package cosquare.teach.quiz;

import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.scene.text.Wording;
import java.util.List;

/**
 * A question that can be reasoned out from what is on screen and from its givens.
 *
 *
 * @param right the index of the true choice
 * @param reason why that is the one, for after any guess
 */
public record Riddle(Sentence question, List<Formula> givens, List<Formula> choices, int right, Sentence reason) {
    /** Says whether a guess is right, and gives the reason. */
    public Sentence verdict(int guess) {
        return Sentence.joined(List.of(Wording.sentence(guess == right ? "quiz.right" : "quiz.wrong"), reason));
    }
}
