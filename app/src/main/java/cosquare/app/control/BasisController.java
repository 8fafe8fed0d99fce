package cosquare.app.control;

import cosquare.app.work.Background;
import cosquare.scene.diagram.BasisPicture;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.lesson.Problem;
import cosquare.teach.story.Story;
import cosquare.views.plane.PlanePane;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Tools;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;

/** "Basis": for a matrix of order 2, shows two vectors to drag in place of the beat's picture, until the derivation moves on. */
public final class BasisController {
    private final AppContext app;
    private final PlanePane pane;
    private final Background worker;
    private final BooleanProperty wanted = new SimpleBooleanProperty();
    private final BooleanProperty absent = new SimpleBooleanProperty(true);

    private double position;

    public BasisController(AppContext app, PlanePane pane) {
        this.app = app;
        this.pane = pane;
        worker = app.background("basis");
        Node toAnswer = Controls.quietButton(
                "To the answer", "Slide the vectors to the basis of the answer", pane.basis()::slideToAnswer);
        Node toggle = Tools.quietButton(app.commands().basis.toggles(wanted).unless(absent));
        wanted.subscribe(shown -> Controls.show(toAnswer, shown));
        absent.subscribe(gone -> Controls.show(toggle, !gone));
        pane.addTool(toAnswer);
        pane.addTool(toggle);
        wanted.subscribe(this::show);
        app.results().onAnswer(answer -> {
            follow();
            show();
        });
        app.document().onChange(this::follow);
        app.playback().onChange(this::follow);
    }

    /** Its rings would give the answer away. */
    private void follow() {
        boolean moved =
                app.playback().position() != position && app.results().current().isPresent();
        position = app.playback().position();
        absent.set(app.playback().conceals()
                || app.document().problem().kind() != Problem.Kind.MATRIX
                || app.results()
                        .latest()
                        .filter(answer -> answer.decomposition().matrix().rows() == 2)
                        .isEmpty());
        if (absent.get() || moved) {
            wanted.set(false);
        }
    }

    private void show() {
        worker.cancel();
        if (wanted.get()) {
            Decomposition found = app.results().latest().orElseThrow().decomposition();
            Story story = app.playback().story();
            worker.submit(() -> BasisPicture.of(found, story.transform()).atStart(), basis -> {
                pane.basis().setBasis(basis);
                pane.showBasis(true);
            });
        } else {
            pane.showBasis(false);
        }
    }
}
