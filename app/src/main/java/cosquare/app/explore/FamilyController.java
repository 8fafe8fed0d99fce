package cosquare.app.explore;

import cosquare.analysis.family.Family;
import cosquare.analysis.family.FormMap;
import cosquare.analysis.family.Parameter;
import cosquare.analysis.family.Survey;
import cosquare.analysis.family.Sweep;
import cosquare.app.control.AppContext;
import cosquare.app.control.PlaneController;
import cosquare.app.work.Background;
import cosquare.scene.figure.Chart;
import cosquare.scene.figure.Mark;
import cosquare.scene.typeset.Typesetter;
import cosquare.solve.trace.Decomposition;
import cosquare.teach.chart.FamilyCharts;
import cosquare.teach.chart.LayerMarks;
import cosquare.teach.chart.Readout;
import cosquare.teach.lesson.Problem;
import cosquare.views.explore.FamilyStrip;
import cosquare.views.explore.FamilyView;
import cosquare.views.plane.PlanePane;
import cosquare.views.shell.Controls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.jspecify.annotations.Nullable;

/** The sweep or the map of a matrix with letters. It is computed in the background, and its cursor moves the letters. */
public final class FamilyController {
    /** The shares of the pane's height for a sweep and for a map. */
    private static final double SWEEP = 0.29;

    private static final double MAP = 0.37;

    /** As a share of its range, how near a slider must come to a change of form to rest there. */
    private static final double SLIDER_REACH = 0.025;

    private record DrawnSurvey(Survey survey, Chart chart) {}

    /** A form, with the values of the letters that gave it. */
    private record Known(Problem problem, Decomposition form) {}

    private final AppContext app;
    private final PlaneController plane;
    private final ParameterController letters;
    private final Background worker;
    private final Background snapper;
    private final FamilyView view;
    private final FamilyStrip strip;
    private final DoubleProperty share = new SimpleDoubleProperty(SWEEP);

    private @Nullable Family family;
    private @Nullable Survey survey;
    private @Nullable Known known;
    private List<Mark> trails = List.of();

    FamilyController(
            AppContext app, PlanePane pane, PlaneController plane, Previews previews, ParameterController letters) {
        this.app = app;
        this.plane = plane;
        this.letters = letters;
        snapper = app.backgroundUntilEdit("snap");
        view = new FamilyView(app.appearance(), this::wish);
        view.prefHeightProperty().bind(pane.heightProperty().multiply(share));
        strip = new FamilyStrip(view, chosen -> app.document().look(now -> now.charting(chosen)));
        pane.addStrip(strip);
        worker = app.background("survey").onFailure(failure -> strip.say(AppContext.explain(failure)));
        plane.addLayer(() -> trails);
        letters.setOnMove(this::follow);
        letters.setSnap(this::snapped);
        app.document().onProblem(problem -> known = null);
        app.document().onChange(this::update);
        app.playback().onChange(this::reveal);
        app.appearance().radians().addListener((property, before, after) -> {
            family = null;
            update();
        });
        app.results().onAnswer(answer -> know(answer.problem(), answer.decomposition()));
        previews.onLetters(this::know);
    }

    /** The finished sweep or map, once there is one. */
    public Optional<Survey> survey() {
        return Optional.ofNullable(survey).filter(found -> !worker.isBusy());
    }

    private boolean degrees() {
        return !app.appearance().radians().get();
    }

    private void know(Problem problem, Decomposition form) {
        known = new Known(problem, form);
        follow();
    }

    private void update() {
        Problem problem = app.document().problem();
        Family next = app.document().page().family().orElse(null);
        if (!Objects.equals(next, family)) {
            boolean sameAxes = next != null
                    && family != null
                    && survey != null
                    && next.charted().equals(family.charted())
                    && next.isMap() == family.isMap();
            family = next;
            survey = null;
            worker.cancel();
            if (next != null) {
                Map<List<String>, String> names = new LinkedHashMap<>();
                problem.charts().forEach(chart -> names.put(chart, FamilyCharts.title(problem.family(chart))));
                strip.offer(names);
                share.set(next.isMap() ? MAP : SWEEP);
                Controls.setStale(view, true);
                if (!sameAxes) {
                    strip.say(next.isMap() ? "Drawing the map…" : "Sweeping…");
                }
                draw(() -> next.isMap() ? FormMap.of(next, FormMap.COARSE) : Sweep.of(next), next.isMap());
            }
        }
        reveal();
        follow();
    }

    /** The chart would give away the signs that the class is asked for. */
    private void reveal() {
        boolean shown = family != null && !app.playback().conceals();
        if (strip.isVisible() != shown) {
            Controls.show(strip, shown);
            follow();
        }
    }

    private void draw(Supplier<Survey> work, boolean coarse) {
        boolean degrees = degrees();
        worker.submit(
                () -> {
                    Survey found = work.get();
                    Chart chart = FamilyCharts.of(found, degrees);
                    chart.formulas().forEach(Typesetter::outline);
                    return new DrawnSurvey(found, chart);
                },
                drawn -> {
                    survey = drawn.survey;
                    view.show(drawn.chart);
                    Controls.setStale(view, false);
                    follow();
                    if (coarse) {
                        draw(() -> Survey.of(drawn.survey.family()), false);
                        worker.announce("Refining the map");
                    }
                });
    }

    /** Moves the cursor and the trails to the present values. The words are those of the latest form, with its own values. */
    private void follow() {
        boolean hadTrails = !trails.isEmpty();
        trails = List.of();
        if (survey != null && strip.isVisible()) {
            Readout now = Readout.of(survey.family(), letters::value);
            Readout read = known == null ? now : Readout.of(survey, known.problem::parameter, known.form, degrees());
            view.showCursor(Optional.of(survey instanceof Sweep ? read.cursor() : now.cursor()));
            strip.read(read.words());
            if (survey instanceof Sweep sweep) {
                trails = LayerMarks.trails(
                        sweep.branches(),
                        now.cursor().x(),
                        sweep.family().options().relation());
            }
        }
        if (hadTrails || !trails.isEmpty()) {
            plane.refresh();
        }
    }

    private Parameter snapped(String letter, Parameter near) {
        return survey instanceof Sweep sweep && sweep.family().charted().contains(letter)
                ? sweep.changeNear(near.position(), SLIDER_REACH)
                        .map(values -> values.get(letter))
                        .orElse(near)
                : near;
    }

    private void wish(FamilyView.CursorMove wish) {
        Survey shown = survey;
        if (shown != null) {
            letters.pause();
            Callable<Map<String, Parameter>> snap = () -> shown.snapped(wish.place(), wish.reach());
            if (wish.settled()) {
                snapper.submit(snap, letters::set);
            } else {
                snapper.submitWhenFree(snap, letters::move);
            }
        }
    }
}
