package cosquare.views.answer;

import cosquare.analysis.theory.RealForm;
import cosquare.analysis.theory.Squares;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.scene.typeset.Typesetter;
import cosquare.teach.story.Quadratics;
import cosquare.teach.words.FormNotation;
import cosquare.teach.words.InertiaWords;
import cosquare.views.shell.Controls;
import cosquare.views.tex.LinesView;
import cosquare.views.tex.ProseView;
import cosquare.views.theme.Appearance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.layout.VBox;

/** The canonical form under real congruence, and for a symmetric matrix what it says of the quadratic form. */
public final class RealFormView extends VBox {
    /** The squares of a larger form would fill the pane. */
    private static final int MOST_SQUARES = 8;

    /** Make it off the JavaFX thread. */
    public static final class Content {
        private final List<Formula> lines = new ArrayList<>();
        private final Sentence facts;

        public Content(RealForm real) {
            lines.add(Formula.of(
                    "S^{T}AS = ‹1›",
                    real.inertia().map(InertiaWords::form).orElseGet(() -> FormNotation.real(real.blocks()))));
            if (real.transform().rows() <= MOST_SQUARES) {
                Squares.of(real).map(Quadratics::equation).ifPresent(lines::add);
            }
            LinesView.prepared(lines);
            facts = real.inertia()
                    .map(InertiaWords::facts)
                    .map(Sentence::joined)
                    .orElseGet(() -> FormNotation.legend(real));
            Typesetter.prepared(facts);
        }
    }

    private final LinesView form;
    private final ProseView facts = new ProseView();

    RealFormView(Appearance appearance) {
        getStyleClass().add("details");
        form = new LinesView(appearance, 0.85);
        form.setId("real-form");
        facts.setId("real-facts");
        getChildren().addAll(form, facts);
    }

    void show(Content content) {
        form.show(content.lines);
        form.setAccessibleText(content.lines.stream().map(Formula::plain).collect(Collectors.joining("; ")));
        facts.show(content.facts);
        Controls.show(facts, !content.facts.isEmpty());
    }
}
