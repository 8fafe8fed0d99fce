package cosquare.app.lesson;

import cosquare.app.control.Workbench;
import cosquare.app.explore.Explorer;
import cosquare.app.state.Playback;
import cosquare.app.state.Problem;
import cosquare.model.internal.export.latex.Element;
import cosquare.model.internal.lesson.Lesson;
import cosquare.model.internal.lesson.Place;
import cosquare.views.plane.PlaneView;
import java.util.Optional;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Between an item of a lesson and the window: puts one on screen, and reads back how it is being looked at. */
final class Scenes {
    private final Workbench bench;
    private final PlaneView plane;
    private final Explorer explorer;

    /** The item whose step waits for its answer. */
    private Lesson.@Nullable Item waiting;

    Scenes(Workbench bench, PlaneView plane, Explorer explorer) {
        this.explorer = explorer;
        this.bench = bench;
        this.plane = plane;
        bench.results().onAnswer(answer -> {
            if (waiting != null && !bench.playback().asking().get()) {
                bench.playback()
                        .goTo(waiting.place()
                                .done(answer.decomposition(), bench.playback().story()));
            }
            if (waiting != null && !plane.isFitted()) {
                // Again, since a parameter's slider may have taken room from the plane by now.
                Lesson.View view = waiting.view();
                Platform.runLater(() -> frame(view));
            }
            waiting = null;
        });
    }

    /** With nothing before it to undo, since that would bring another item's matrix into this one. */
    void show(Lesson.Item item) {
        waiting = item;
        item.depth().ifPresent(bench.playback().depth()::set);
        bench.document()
                .restart(new Problem(
                        item.entries(),
                        item.parameters(),
                        item.options(),
                        item.title(),
                        Element.verbatim(item.note())));
        explorer.showLayers(item.view().layers());
        plane.logarithmic().set(item.view().logarithmic());
        frame(item.view());
    }

    private void frame(Lesson.View view) {
        Lesson.Region region = view.region();
        if (region == null) {
            plane.fit();
        } else {
            // A window that has just opened has not given the plane its size yet.
            bench.shell().applyCss();
            bench.shell().layout();
            plane.choose(region.on(plane.drawing().viewport()));
        }
    }

    /** An item with the matrix and options of a problem. */
    static Lesson.Item asking(Lesson.Item item, Problem problem) {
        return item.asking(problem.entries(), problem.parameters(), problem.options());
    }

    /** The item in hand, with the view and the step that are on screen. */
    Lesson.Item observed(Lesson.Item item) {
        Playback playback = bench.playback();
        boolean shown = waiting == null && bench.results().current().isPresent();
        Lesson.Region region =
                plane.isFitted() ? null : Lesson.Region.of(plane.drawing().viewport());
        return item.showing(
                new Lesson.View(plane.logarithmic().get(), region, explorer.layers()),
                shown ? Optional.of(playback.depth().get()) : item.depth(),
                shown ? Place.of(playback.story(), playback.done()) : item.place());
    }
}
