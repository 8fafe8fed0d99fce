package cosquare.app.control;

import cosquare.app.state.Playback;
import cosquare.app.work.Background;
import cosquare.solve.form.Block;
import cosquare.solve.witness.Witness;
import cosquare.teach.idea.WitnessCaption;
import cosquare.views.answer.AnswerPane;
import cosquare.views.answer.WitnessView;
import java.util.List;
import java.util.Set;

/** Shows the witness of a selected ray: its chain, and the one number that decides its side. */
final class WitnessController {

    private final AppContext app;
    private final WitnessView view;
    private final Background worker;

    WitnessController(AppContext app, AnswerPane pane) {
        this.app = app;
        view = new WitnessView(app.appearance());
        worker = app.background("witness");
        pane.addRemark(view);
        app.selection().subscribe(blocks -> refresh());
        app.results().onAnswer(answer -> refresh());
    }

    private void refresh() {
        worker.cancel();
        view.clear();
        app.results().latest().ifPresent(answer -> {
            Set<Integer> selected = app.selection().get();
            List<Witness> rays = answer.evidence().sorted().stream()
                    .filter(witness -> selected.contains(witness.block())
                            && answer.decomposition().blocks().get(witness.block()) instanceof Block.Ray)
                    .toList();
            // A step selects what it works on, and then tells the witness itself.
            Playback playback = app.playback();
            if (!rays.isEmpty()
                    && !selected.equals(playback.stops().step(playback.stop()).subject())) {
                worker.submit(
                        () -> WitnessView.prepared(WitnessCaption.of(answer.decomposition(), answer.evidence(), rays)),
                        view::show);
            }
        });
    }
}
