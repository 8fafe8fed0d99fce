package cosquare.views.derivation;

import cosquare.model.internal.formula.PlainText;
import cosquare.model.internal.text.Prose;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import cosquare.views.tex.TexView;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** A question to the class with a button for each guess, and afterwards the verdict. */
public final class QuestionView extends VBox {
    private final ProseView text = new ProseView();
    private final FlowPane guesses = Controls.styled(new FlowPane(), "guesses");

    public QuestionView() {
        setId("question");
        getStyleClass().addAll("callout", "question");
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(text, guesses);
        clear();
    }

    /** The guesses are TeX, and are reported by their position. */
    public void ask(Prose question, List<String> options, IntConsumer guess) {
        tell(question);
        Controls.show(guesses, true);
        for (int index = 0; index < options.size(); index++) {
            int chosen = index;
            Button button = new Button((index + 1) + ":", new TexView(options.get(index)));
            button.setId("guess-" + (index + 1));
            button.setAccessibleText(PlainText.of(options.get(index)));
            button.setOnAction(event -> guess.accept(chosen));
            guesses.getChildren().add(button);
        }
    }

    /** Makes a guess by its number on the screen, as a key does. */
    public void press(int number) {
        if (number >= 1 && number <= guesses.getChildren().size()) {
            ((Button) guesses.getChildren().get(number - 1)).fire();
        }
    }

    public void tell(Prose verdict) {
        text.setProse(verdict);
        guesses.getChildren().clear();
        Controls.show(guesses, false);
        Controls.show(this, true);
    }

    public void clear() {
        guesses.getChildren().clear();
        Controls.show(this, false);
    }
}
