package cosquare.views.tex;

import cosquare.scene.formula.Compose;
import cosquare.scene.formula.Formula;
import cosquare.scene.formula.Operator;
import cosquare.scene.text.Sentence;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** Wrapped words with typeset formulas among them, and terms that explain themselves. */
public final class ProseView extends TextFlow {
    private static final String PUNCTUATION = ".,:;)?";

    private Sentence sentence = Sentence.EMPTY;

    public ProseView() {
        getStyleClass().add("prose");
        setAccessibleRole(AccessibleRole.TEXT);
        setMinHeight(USE_PREF_SIZE);
    }

    public ProseView(Sentence sentence) {
        this();
        show(sentence);
    }

    public void show(Sentence next) {
        if (next.equals(sentence)) {
            return;
        }
        sentence = next;
        List<Node> nodes = new ArrayList<>();
        for (Sentence.Span span : next.spans()) {
            if (span instanceof Sentence.Inline inline) {
                nodes.add(new TexView(inline.formula()));
            } else if (span instanceof Sentence.Term term) {
                Text text = words(term.text());
                text.getStyleClass().add("term");
                text.setFocusTraversable(true);
                Hint.install(text, term.definition());
                nodes.add(text);
            } else {
                addWords(((Sentence.Text) span).text(), nodes);
            }
        }
        // An empty Text makes a TextFlow drop letters from later ones.
        nodes.removeIf(node -> node instanceof Text text && text.getText().isEmpty());
        getChildren().setAll(nodes);
        setAccessibleText(next.plain());
    }

    /** A line may break after any node, so a full stop that follows a formula is tied to it. */
    private static void addWords(String text, List<Node> nodes) {
        int last = nodes.size() - 1;
        int tied = 0;
        if (last >= 0 && nodes.get(last) instanceof TexView view && PUNCTUATION.indexOf(text.charAt(0)) >= 0) {
            tied = text.startsWith(" ", 1) ? 2 : 1;
            view.show(Compose.joined(
                    Operator.BESIDE,
                    view.formula(),
                    new Formula.Words(text.substring(0, 1)),
                    new Formula.Words(text.substring(1, tied))));
        }
        nodes.add(words(text.substring(tied)));
    }

    private static Text words(String words) {
        Text text = new Text(words);
        text.getStyleClass().add("words");
        return text;
    }
}
