package cosquare.app.explore;

import cosquare.algebra.number.Decimals;
import cosquare.analysis.explore.TurningCurves;
import cosquare.app.control.AppContext;
import cosquare.app.control.PlaneController;
import cosquare.app.work.Background;
import cosquare.scene.figure.Chart;
import cosquare.scene.figure.Look;
import cosquare.scene.figure.Mark;
import cosquare.scene.figure.Point;
import cosquare.scene.figure.Role;
import cosquare.scene.formula.Formula;
import cosquare.scene.typeset.Typesetter;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.chart.TurningChart;
import cosquare.views.explore.ChartStrip;
import cosquare.views.explore.CurvesView;
import cosquare.views.plane.PlanePane;
import cosquare.views.shell.Controls;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import org.jspecify.annotations.Nullable;

/** The turning curves under the plane. They follow each answer and each preview, in the background. */
final class CurvesController {
    /** The chart's share of the height of the pane. */
    private static final double SHARE = 0.3;

    private static final double ARC = 0.3;

    /** A chart with the scale that it was given, or else the reason why there is none. */
    private record DrawnCurves(@Nullable Chart chart, TurningCurves.@Nullable Scale scale, String obstacle) {}

    private final AppContext app;
    private final PlaneController plane;
    private final BooleanProperty on;
    private final Background worker;
    private final CurvesView view;
    private final ChartStrip strip;
    private List<Mark> direction = List.of();
    private @Nullable Decomposition shown;

    /** It is set by the first chart after an answer, and then stays during a motion. */
    private TurningCurves.@Nullable Scale scale;

    /** Whether the chart is still that of an earlier answer, whose blocks may be numbered otherwise. */
    private boolean behind = true;

    CurvesController(AppContext app, PlanePane pane, PlaneController plane, Previews previews, BooleanProperty on) {
        this.app = app;
        this.plane = plane;
        this.on = on;
        worker = app.backgroundUntilEdit("curves");
        view = new CurvesView(app.appearance(), this::point, this::choose);
        view.prefHeightProperty().bind(pane.heightProperty().multiply(SHARE));
        strip = new ChartStrip("curves", view);
        pane.addStrip(strip);
        plane.addLayer(() -> direction);
        on.addListener((property, before, after) -> {
            strip.say("Drawing the turning curves…");

            point(OptionalDouble.empty());
            update();
        });
        // The curves would give away the sides that the class is asked for.
        Runnable show = () -> Controls.show(strip, on.get() && !app.playback().conceals());
        on.subscribe(shown -> show.run());
        app.playback().onChange(show);
        app.selection().subscribe(blocks -> view.select(behind ? Set.of() : blocks));
        app.appearance().radians().addListener((property, before, after) -> update());
        app.document().onProblem(problem -> {
            shown = null;
            setBehind(true);
        });
        app.results().onAnswer(answer -> {
            worker.cancel();
            shown = answer.decomposition();
            scale = null;
            setBehind(true);
            update();
        });
        previews.onFrame(form -> {
            shown = form;
            update();
        });
    }

    private boolean degrees() {
        return !app.appearance().radians().get();
    }

    private void setBehind(boolean now) {
        behind = now;
        Controls.setStale(strip, now);
    }

    private void update() {
        Decomposition form = shown;
        TurningCurves.Scale held = scale;
        boolean degrees = degrees();
        if (form == null || !on.get()) {
            worker.cancel();
            if (form == null) {
                strip.say("The turning curves wait for an answer.");
            }
        } else {
            worker.submitWhenFree(() -> draw(form, held, degrees), this::display);
        }
    }

    private static DrawnCurves draw(Decomposition form, TurningCurves.@Nullable Scale held, boolean degrees) {
        Optional<String> obstacle = TurningCurves.obstacle(form);
        if (obstacle.isPresent()) {
            return new DrawnCurves(null, held, obstacle.get());
        }
        TurningCurves curves = TurningCurves.of(form);
        TurningCurves.Scale scale = held == null ? curves.scale() : held;
        Chart chart = TurningChart.of(curves, degrees, scale);
        chart.formulas().forEach(Typesetter::outline);
        return new DrawnCurves(chart, scale, "");
    }

    private void display(DrawnCurves drawn) {
        scale = drawn.scale;
        setBehind(false);
        if (drawn.chart == null) {
            strip.say(drawn.obstacle);
            point(OptionalDouble.empty());
        } else {
            strip.show(drawn.chart);
            view.select(app.selection().get());
        }
    }

    private void choose(Set<Integer> blocks) {
        if (!behind) {
            app.selection().set(blocks);
        }
    }

    private void point(OptionalDouble angle) {
        view.showCursor(angle.stream()
                .mapToObj(at -> new Chart.Cursor(at, List.of(), true, reading(at)))
                .findFirst());
        if (angle.isPresent() || !direction.isEmpty()) {
            direction = angle.isPresent() ? marks(angle.getAsDouble()) : List.of();
            plane.refresh();
        }
    }

    private Formula reading(double angle) {
        return degrees()
                ? Formula.of("φ ≈ ‹1›^\\circ", Math.round(Math.toDegrees(angle)))
                : Formula.of(
                        "φ ≈ ‹1›", new Formula.Digits(Decimals.padded(angle, 2).toPlainString()));
    }

    /** A plain line, since the plane's labels would jump out of the way of a ray. */
    private static List<Mark> marks(double angle) {
        Look look = Look.of(Role.TRIAL);
        return List.of(
                new Mark.Line(List.of(Point.ORIGIN, Point.polar(Mark.Ray.LENGTH, angle)), 0.8, look),
                new Mark.Arc(ARC, 0, angle, 0.5, look),
                new Mark.Label(new Point(0, angle / 2), ARC, angle / 2, Formula.of("φ"), Formula.empty(), look));
    }
}
