package cosquare.app.control;

import cosquare.app.state.Playback;
import cosquare.app.work.Background;
import cosquare.scene.figure.Cue;
import cosquare.teach.story.Trial;
import cosquare.views.derivation.TrialView;
import cosquare.views.plane.BeatView;
import cosquare.views.plane.PlanePane;
import cosquare.views.shell.Command;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Tools;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import javafx.animation.KeyFrame;
import javafx.animation.KeyValue;
import javafx.animation.Timeline;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.Node;
import javafx.util.Duration;

/** "Another x" and "Another basis": lets the user try to break the claim of the step that is showing. */
public final class TrialController {
    private final AppContext app;
    private final PlaneController plane;
    private final BeatView picture;
    private final TrialView view;
    private final Background worker;
    private final Map<Trial.Kind, BooleanProperty> refused = new EnumMap<>(Trial.Kind.class);
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private final Timeline motion = new Timeline(
            new KeyFrame(Duration.ZERO, new KeyValue(progress, 0)),
            new KeyFrame(Duration.seconds(1), new KeyValue(progress, 1)));

    private Map<Trial.Kind, LongFunction<Trial>> offered = Map.of();
    private List<Cue> cues = List.of();
    private long seed;

    public TrialController(AppContext app, PlanePane pane, PlaneController plane) {
        this.app = app;
        this.plane = plane;
        picture = pane.picture();
        worker = app.background("trial");
        view = new TrialView(app.appearance());
        pane.addStrip(view);
        for (Trial.Kind kind : Trial.Kind.values()) {
            BooleanProperty absent = new SimpleBooleanProperty(true);
            refused.put(kind, absent);
            Command command = kind == Trial.Kind.VECTOR ? app.commands().anotherVector : app.commands().anotherBasis;
            Node button = Tools.button(command.does(() -> attempt(kind)).unless(absent));
            absent.subscribe(gone -> Controls.show(button, !gone));
            pane.addCornerTool(button);
        }
        plane.addFrontLayer(() ->
                cues.stream().flatMap(cue -> cue.marks(progress.get()).stream()).toList());
        progress.addListener(observable -> plane.refresh());
        app.playback().onChange(this::follow);
        app.results().stale().addListener(observable -> follow());
    }

    private void follow() {
        Playback playback = app.playback();
        boolean open = !playback.isEmpty()
                && !app.document().page().isWorked()
                && !app.results().stale().get()
                && !playback.stops().stop(playback.stop()).isFolded()
                // A trial tests the claim of the whole step, and lands on the plane.
                && playback.stop() + 1 == playback.stops().before(playback.done());
        Map<Trial.Kind, LongFunction<Trial>> now =
                open ? playback.stops().step(playback.stop()).trials() : Map.of();
        if (!now.equals(offered)) {
            offered = now;
            worker.cancel();
            motion.stop();
            view.clear();
            picture.setPlaneAlone(this, false);
            cues = List.of();
            refused.forEach((kind, absent) -> absent.set(!now.containsKey(kind)));
            plane.refresh();
        }
    }

    private void attempt(Trial.Kind kind) {
        LongFunction<Trial> experiment = Objects.requireNonNull(offered.get(kind));
        long next = ++seed;
        app.playback().scrub(app.playback().stop() + 1);
        worker.submit(() -> TrialView.prepared(experiment.apply(next)), trial -> {
            view.show(trial);
            picture.setPlaneAlone(this, true);
            cues = trial.cues();
            motion.playFrom(app.appearance().reducedMotion().get() ? motion.getTotalDuration() : Duration.ZERO);
            plane.refresh();
        });
    }
}
