package cosquare.app.theory;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.theory.PairForm;
import cosquare.app.control.AppContext;
import cosquare.scene.text.Sentence;
import cosquare.teach.lesson.Problem;
import cosquare.views.shell.Controls;
import cosquare.views.tex.ProseView;
import cosquare.views.theory.PairView;
import cosquare.views.theory.ResultBox;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckBox;
import org.controlsfx.control.action.ActionUtils;

/** The canonical pair of a page's two matrices, or of the two parts of its one, with the choice of table. */
final class PairPanel {
    private final PairView view;
    private final ProseView title = new ProseView();
    private final CheckBox alternative;
    private final ResultBox outcome;
    private final ResultController<PairView.Content> inquiry;

    PairPanel(AppContext app, String id, boolean wide, ObjectProperty<Set<Integer>> selection) {
        view = new PairView(app.appearance(), wide, selection::set);
        selection.subscribe(view::select);
        outcome = new ResultBox(id, title, view);
        alternative = ActionUtils.createCheckBox(app.commands().alternative);
        alternative.setId(id + "-alternative");
        outcome.getChildren().add(1, alternative);
        inquiry = new ResultController<>(app, "Reducing the pair", outcome);
    }

    ResultBox node() {
        return outcome;
    }

    ResultController<PairView.Content> inquiry() {
        return inquiry;
    }

    void ask(Sentence heading, Problem problem) {
        Controls.show(alternative, problem.options().relation() == Relation.TRANSPOSE);
        title.show(heading);
        inquiry.ask(
                stage -> new PairView.Content(PairForm.of(problem.pair(), problem.options(), problem.usesNu(), stage)),
                content -> {
                    view.show(content);
                    return content.pair().decomposition().certainty();
                });
    }
}
