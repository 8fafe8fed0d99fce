package cosquare.app.control;

import cosquare.app.state.Playback;
import cosquare.app.work.Worker;
import cosquare.scene.figure.Cue;
import cosquare.teach.story.Trial;
import cosquare.views.derivation.TrialView;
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
    private final Workbench bench;
    private final PlaneController plane;
    private final TrialView view;
    private final Worker worker;
    private final Map<Trial.Kind, BooleanProperty> refused = new EnumMap<>(Trial.Kind.class);
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private final Timeline motion = new Timeline(
            new KeyFrame(Duration.ZERO, new KeyValue(progress, 0)),
            new KeyFrame(Duration.seconds(1), new KeyValue(progress, 1)));

    private Map<Trial.Kind, LongFunction<Trial>> offered = Map.of();
    private List<Cue> cues = List.of();
    private long seed;

    public TrialController(Workbench bench, PlanePane pane, PlaneController plane) {
        this.bench = bench;
        this.plane = plane;
        worker = bench.worker("trial");
        view = new TrialView(bench.appearance());
        pane.addStrip(view);
        for (Trial.Kind kind : Trial.Kind.values()) {
            BooleanProperty absent = new SimpleBooleanProperty(true);
            refused.put(kind, absent);
            Command command =
                    kind == Trial.Kind.VECTOR ? bench.commands().anotherVector : bench.commands().anotherBasis;
            Node button = Tools.button(command.does(() -> attempt(kind)).unless(absent));
            absent.subscribe(gone -> Controls.show(button, !gone));
            pane.addCornerTool(button);
        }
        plane.addFrontLayer(() ->
                cues.stream().flatMap(cue -> cue.marks(progress.get()).stream()).toList());
        progress.addListener(observable -> plane.refresh());
        bench.playback().onChange(this::follow);
        bench.results().stale().addListener(observable -> follow());
    }

    private void follow() {
        Playback playback = bench.playback();
        boolean open = !playback.isEmpty()
                && !bench.document().page().isWorked()
                && !bench.results().stale().get()
                && !playback.itinerary().stop(playback.stop()).isFolded();
        Map<Trial.Kind, LongFunction<Trial>> now =
                open ? playback.itinerary().step(playback.stop()).trials() : Map.of();
        if (!now.equals(offered)) {
            offered = now;
            worker.cancel();
            motion.stop();
            view.clear();
            cues = List.of();
            refused.forEach((kind, absent) -> absent.set(!now.containsKey(kind)));
            plane.refresh();
        }
    }

    private void attempt(Trial.Kind kind) {
        LongFunction<Trial> experiment = Objects.requireNonNull(offered.get(kind));
        long next = ++seed;
        bench.playback().scrub(bench.playback().stop() + 1);
        worker.submit(() -> TrialView.prepared(experiment.apply(next)), trial -> {
            view.show(trial);
            cues = trial.cues();
            motion.playFrom(bench.appearance().reducedMotion().get() ? motion.getTotalDuration() : Duration.ZERO);
            plane.refresh();
        });
    }
}
