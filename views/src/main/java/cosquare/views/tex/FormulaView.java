package cosquare.views.tex;

import cosquare.scene.figure.Lines;
import cosquare.scene.figure.Ruler;
import cosquare.scene.formula.Formula;
import cosquare.scene.typeset.Typesetter;
import javafx.scene.layout.FlowPane;

/** A displayed formula in pieces, between which its line may break. */
public final class FormulaView extends FlowPane {
    /** In ems. */
    private static final double WIDEST_PIECE = 17;

    public FormulaView() {
        getStyleClass().add("formula");
        setHgap(4);
        setMinHeight(USE_PREF_SIZE);
        setMinWidth(0);
    }

    /** Typesets it now, so that showing it later costs nothing. */
    public static Formula prepared(Formula formula) {
        Lines.broken(formula, WIDEST_PIECE, Ruler.TYPESET).forEach(Typesetter::outline);
        return formula;
    }

    public void show(Formula formula) {
        getChildren().clear();
        for (Formula piece : Lines.broken(formula, WIDEST_PIECE, Ruler.TYPESET)) {
            TexView view = new TexView(piece);
            view.shrinkToFit(this);
            getChildren().add(view);
        }
    }
}
