package cosquare.app.theory;

import cosquare.algebra.work.Refusal;
import cosquare.analysis.family.Parameter;
import cosquare.app.control.AppContext;
import cosquare.teach.lesson.Problem;
import cosquare.views.explore.ParameterRow;
import cosquare.views.explore.ParameterRows;
import javafx.scene.Node;

/** The values of the letters of a comparison or a pair. */
final class Letters implements ParameterRow.Listener {
    private final AppContext app;
    private final ParameterRows rows = new ParameterRows(this, null);

    Letters(AppContext app) {
        this.app = app;
    }

    Node view() {
        return rows;
    }

    void show(Problem problem) {
        rows.show(problem.movable(), problem::parameter);
    }

    /** Two matrices have no preview, so the value follows once the hand lets go. */
    @Override
    public void slide(String letter, Parameter next) {
        rows.show(letter, next);
    }

    @Override
    public void settle(String letter, Parameter next) {
        app.document().edit("setting " + letter, app.document().problem().with(letter, next));
    }

    @Override
    public void refuse(Refusal problem) {
        app.report(problem);
    }
}
