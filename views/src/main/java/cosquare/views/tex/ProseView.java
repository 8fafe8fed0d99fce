package cosquare.views.tex;

import cosquare.scene.text.Prose;
import cosquare.scene.typeset.Typesetter;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** Wrapped words with typeset formulas among them, and terms that explain themselves. */
public final class ProseView extends TextFlow {
    private static final String PUNCTUATION = ".,:;)?";

    private Prose prose = new Prose(List.of());

    public ProseView() {
        getStyleClass().add("prose");
        setAccessibleRole(AccessibleRole.TEXT);
        setMinHeight(USE_PREF_SIZE);
    }

    /** From the project's own markup, never a user's text. */
    public ProseView(String markup) {
        this();
        setProse(Prose.parse(markup));
    }

    /** Typesets the formulas now, so that showing them later costs nothing. */
    public static Prose prepared(Prose prose) {
        for (Prose.Span span : prose.spans()) {
            if (span instanceof Prose.Formula formula) {
                Typesetter.outline(formula.latex());
            }
        }
        return prose;
    }

    public void setProse(Prose next) {
        if (next.equals(prose)) {
            return;
        }
        prose = next;
        List<Node> nodes = new ArrayList<>();
        for (Prose.Span span : next.spans()) {
            if (span instanceof Prose.Formula formula) {
                nodes.add(new TexView(formula.latex()));
            } else if (span instanceof Prose.Term term) {
                Text text = words(term.text());
                text.getStyleClass().add("term");
                text.setFocusTraversable(true);
                Hint.install(text, term.definition());
                nodes.add(text);
            } else {
                addWords(((Prose.Words) span).text(), nodes);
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
        if (last >= 0 && nodes.get(last) instanceof TexView formula && PUNCTUATION.indexOf(text.charAt(0)) >= 0) {
            boolean space = text.startsWith(" ", 1);
            formula.setTex(formula.getTex() + "{" + text.charAt(0) + "}" + (space ? "\\;" : ""));
            nodes.add(words(text.substring(space ? 2 : 1)));
        } else {
            nodes.add(words(text));
        }
    }

    private static Text words(String words) {
        Text text = new Text(words);
        text.getStyleClass().add("words");
        return text;
    }
}
