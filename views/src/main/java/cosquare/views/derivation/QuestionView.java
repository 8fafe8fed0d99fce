package cosquare.views.derivation;

import cosquare.scene.text.Sentence;
import cosquare.teach.quiz.Riddle;
import cosquare.views.shell.Controls;
import cosquare.views.tex.LinesView;
import cosquare.views.tex.ProseView;
import cosquare.views.tex.TexView;
import cosquare.views.theme.Appearance;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** A question to the class with a button for each guess, under the verdict on the guess before. */
public final class QuestionView extends VBox {
    private final ProseView verdict = new ProseView();
    private final ProseView text = new ProseView();
    private final LinesView givens;
    private final FlowPane guesses = Controls.styled(new FlowPane(), "guesses");

    public QuestionView(Appearance appearance) {
        setId("question");
        getStyleClass().addAll("callout", "question");
        setMinHeight(USE_PREF_SIZE);
        verdict.setId("guess-verdict");
        text.setId("question-text");
        givens = new LinesView(appearance, 0.8);
        givens.setId("givens");
        getChildren().addAll(verdict, text, givens, guesses);
        clear();
    }

    /** A guess is reported by its position. */
    public void ask(Riddle riddle, IntConsumer guess) {
        text.show(riddle.question());
        givens.show(riddle.givens());
        guesses.getChildren().clear();
        for (int index = 0; index < riddle.choices().size(); index++) {
            int chosen = index;
            Button button =
                    new Button((index + 1) + ":", new TexView(riddle.choices().get(index)));
            button.setContentDisplay(ContentDisplay.RIGHT);
            button.setId("guess-" + (index + 1));
            button.setAccessibleText(riddle.choices().get(index).plain());
            button.setOnAction(event -> guess.accept(chosen));
            guesses.getChildren().add(button);
        }
        List.of(this, text, guesses).forEach(node -> Controls.show(node, true));
        Controls.show(givens, !riddle.givens().isEmpty());
    }

    public void tell(Sentence words) {
        clear();
        verdict.show(words);
        List.of(this, verdict).forEach(node -> Controls.show(node, true));
    }

    public void clear() {
        guesses.getChildren().clear();
        List.of(this, verdict, text, givens, guesses).forEach(node -> Controls.show(node, false));
    }
}
