package cosquare.app.explore;

import cosquare.app.command.Commands;
import cosquare.app.control.AppContext;
import cosquare.app.control.EditorController;
import cosquare.app.control.GalleryController;
import cosquare.app.control.PlaneController;
import cosquare.app.explore.LayersController.Layer;
import cosquare.teach.lesson.Problem;
import cosquare.views.answer.AnswerPane;
import cosquare.views.plane.PlanePane;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;

/** The Explore menu and its tools. Nothing of them shows until it is asked for. */
public final class Explorer {
    private final Previews previews;

    private final FamilyController family;
    private final BooleanProperty shaking = new SimpleBooleanProperty();

    /** The tool that the example in hand shows off, until the matrix changes. */
    private String awaited = "";

    public Explorer(
            AppContext app,
            AnswerPane answer,
            PlanePane pane,
            PlaneController plane,
            EditorController editor,
            GalleryController gallery) {
        previews = new Previews(app, answer, plane, editor.main());
        LayersController layers = new LayersController(app, pane, plane, previews, shaking);
        new CurvesController(app, pane, plane, previews, layers.on(Layer.CURVES));
        new ShakeController(app, pane, editor.main().editor(), previews, shaking);
        ParameterController parameters = new ParameterController(app, pane, previews);
        family = new FamilyController(app, pane, plane, previews, parameters);
        new DragController(app, pane.plane(), previews);
        Commands commands = app.commands();
        ObservableValue<Boolean> elsewhere = app.document().isNot(Problem.Kind.MATRIX);
        commands.build.does(new BuildController(app)::open);
        commands.shake.toggles(shaking).unless(elsewhere);
        Map.of(
                        commands.perturb,
                        Layer.CLOUD,
                        commands.eigenvalues,
                        Layer.EIGENVALUES,
                        commands.range,
                        Layer.RANGE,
                        commands.ring,
                        Layer.RING,
                        commands.curves,
                        Layer.CURVES)
                .forEach((command, layer) -> command.toggles(layers.on(layer)).unless(elsewhere));
        app.document().onProblem(problem -> awaited = "");
        gallery.setOnOpen(example -> awaited = example.tool());
        // The example is first seen at rest. A lecture shows its derivation, which cannot play while it shakes.
        PauseTransition rest = new PauseTransition(Duration.seconds(1));
        rest.setOnFinished(event -> {
            if (awaited.equals("shake") && !app.presenting().getValue()) {
                shaking.set(true);
            }
        });
        app.results().onAnswer(found -> {
            if (awaited.equals("shake")) {
                rest.playFromStart();
            }
        });
        app.presenting().subscribe(presenting -> shaking.set(false));
    }

    public Previews previews() {
        return previews;
    }

    public FamilyController family() {
        return family;
    }
}
