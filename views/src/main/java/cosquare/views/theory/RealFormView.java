package cosquare.views.theory;

import cosquare.analysis.theory.RealForm;
import cosquare.scene.formula.Formula;
import cosquare.scene.text.Sentence;
import cosquare.teach.words.FormNotation;
import cosquare.views.shell.Controls;
import cosquare.views.tex.LinesView;
import cosquare.views.tex.ProseView;
import cosquare.views.theme.Appearance;
import java.util.List;
import javafx.scene.layout.VBox;

/** The real canonical form of a real matrix, with its real S. */
public final class RealFormView extends VBox {
    /** Make it off the JavaFX thread. */
    public static final class Content {
        private final List<Formula> form;
        private final Sentence legend;
        private final List<NamedMatrix.Content> matrices;

        public Content(RealForm real) {
            form = LinesView.prepared(List.of(Formula.of("S^{T}AS = ‹1›", FormNotation.real(real.blocks()))));
            legend = FormNotation.legend(real);
            matrices = List.of(
                    NamedMatrix.Content.of(real.canonical(), List.of(), Sentence.of("$S^{T}AS$")),
                    NamedMatrix.Content.of(real.transform(), List.of(), Sentence.of("The real $S$")));
        }
    }

    private final LinesView form;
    private final ProseView notation = Controls.styled(new ProseView(), "muted");
    private final List<NamedMatrix> matrices;

    public RealFormView(Appearance appearance) {
        getStyleClass().add("details");
        form = new LinesView(appearance, 0.85);
        form.setId("real-blocks");
        matrices = List.of(new NamedMatrix(appearance), new NamedMatrix(appearance));
        getChildren().addAll(form, notation);
        getChildren().addAll(matrices);
    }

    public void show(Content content) {
        form.show(content.form);
        notation.show(content.legend);
        Controls.show(notation, !content.legend.isEmpty());
        for (int k = 0; k < matrices.size(); k++) {
            matrices.get(k).show(content.matrices.get(k));
        }
    }
}
