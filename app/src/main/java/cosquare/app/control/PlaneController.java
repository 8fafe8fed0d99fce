package cosquare.app.control;

import cosquare.app.command.Commands;
import cosquare.app.state.Answer;
import cosquare.app.state.Document;
import cosquare.scene.figure.Figure;
import cosquare.scene.figure.Mark;
import cosquare.scene.figure.PlanePicture;
import cosquare.teach.lesson.Problem;
import cosquare.teach.lesson.View;
import cosquare.teach.tell.Depth;
import cosquare.views.plane.PlanePane;
import cosquare.views.plane.PlaneView;
import cosquare.views.shell.Command;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Tools;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** Keeps the plane showing what is known at the present moment of the derivation. */
public final class PlaneController {
    private final AppContext app;
    private final PlaneView plane;
    private final Map<Problem.Kind, PlaneView> planes = new EnumMap<>(Problem.Kind.class);
    private final List<Supplier<List<Mark>>> layers = new ArrayList<>();

    private final List<Supplier<List<Mark>>> front = new ArrayList<>();
    /** What a moving hand last showed. It stays until the next answer. */
    private @Nullable Figure preview;

    public PlaneController(AppContext app, PlanePane pane) {
        this.app = app;
        this.plane = pane.plane();
        plane.setOnSelect(app.selection()::set);
        plane.setOnCycle(this::cycle);
        app.results().onAnswer(answer -> {
            describe(pane, answer);
            plane.setExtent(spectrum(answer).points());
            preview = null;
            refresh();
        });
        app.playback().depth().subscribe(depth -> app.results().latest().ifPresent(answer -> describe(pane, answer)));
        Runnable dim = () -> Controls.setStale(
                plane,
                app.results().stale().get() && !app.results().previewing().get());
        app.results().stale().subscribe(stale -> dim.run());
        app.results().previewing().subscribe(previewing -> dim.run());
        app.playback().onChange(this::refresh);
        app.selection().subscribe(blocks -> refresh());
        app.appearance().radians().subscribe(radians -> refresh());
        Commands commands = app.commands();
        Document document = app.document();
        ObservableValue<Boolean> none = document.watch(() -> document.problem().kind() == Problem.Kind.PAIR);
        commands.zoomIn.does(() -> showing().zoom(1.5)).unless(none);
        commands.zoomOut.does(() -> showing().zoom(1 / 1.5)).unless(none);
        commands.fit.does(() -> showing().fit()).unless(none);
        commands.logRadius
                .toggles(document.viewSwitch(View::logarithmic, View::withLogarithmic))
                .unless(none);
        attach(Problem.Kind.MATRIX, pane);
    }

    /** Makes a pane the plane of a kind of page: it shows the view of such a page, and changes it. */
    public void attach(Problem.Kind kind, PlanePane pane) {
        Document document = app.document();
        planes.put(kind, pane.plane());
        for (Command command : List.of(app.commands().logRadius, app.commands().fit)) {
            Node tool = Tools.quietButton(command);
            pane.showsPlane().subscribe(shown -> Controls.show(tool, shown));
            pane.addTool(tool);
        }
        pane.plane().setOnFrame(framing -> document.look(view -> view.framed(framing)));
        document.watch(() -> document.page().view())
                .subscribe(view -> pane.plane().look(view.logarithmic(), view.framing()));
    }

    /** The plane of the page in hand. A pair has none, and gets that of the matrices. */
    public PlaneView showing() {
        return planes.getOrDefault(app.document().problem().kind(), plane);
    }

    /** Adds marks behind the answer's own. They are asked for at each frame, so have them ready. */
    public void addLayer(Supplier<List<Mark>> layer) {
        layers.add(layer);
    }

    /** The same for marks in front of them. */
    public void addFrontLayer(Supplier<List<Mark>> layer) {
        front.add(layer);
    }

    public void preview(Figure passing) {
        preview = passing;
        refresh();
    }

    /** Redraws. A layer calls this when its marks have changed. */
    public void refresh() {
        Figure figure = preview != null
                ? preview
                : app.results()
                        .latest()
                        .filter(answer -> !app.playback().isBeingWorked())
                        .map(this::figure)
                        .orElse(Figure.EMPTY);
        plane.show(new Figure(marks(front), figure.description())
                .over(figure.over(marks(layers)).marks()));
    }

    private static List<Mark> marks(List<Supplier<List<Mark>>> layers) {
        return layers.stream().flatMap(layer -> layer.get().stream()).toList();
    }

    private void describe(PlanePane pane, Answer answer) {
        pane.describe(answer.decomposition().relation(), app.playback().depth().get() != Depth.PAPER);
    }

    private PlanePicture spectrum(Answer answer) {
        return answer.at(app.playback().depth().get()).spectrum();
    }

    private Figure figure(Answer answer) {
        return spectrum(answer)
                .figure(
                        app.playback().moment(),
                        app.selection().get(),
                        !app.appearance().radians().get());
    }

    private void cycle(int direction) {
        app.results().current().ifPresent(answer -> {
            int from = app.selection().get().stream().max(Integer::compare).orElse(direction > 0 ? -1 : 0);
            app.selection()
                    .set(Set.of(Math.floorMod(
                            from + direction, answer.decomposition().blocks().size())));
        });
    }
}
