package cosquare.app.explore;

import cosquare.app.control.PlaneController;
import cosquare.app.control.Workbench;
import cosquare.app.work.Worker;
import cosquare.model.internal.entry.Entry;
import cosquare.model.internal.explore.Branch;
import cosquare.model.internal.explore.LayerMarks;
import cosquare.model.internal.explore.Parameter;
import cosquare.model.internal.explore.Sweep;
import cosquare.model.internal.figure.Mark;
import cosquare.model.internal.lesson.Problem;
import cosquare.model.internal.work.Refusal;
import cosquare.views.explore.ParameterRow;
import cosquare.views.explore.SweepChart;
import cosquare.views.plane.PlanePane;
import cosquare.views.shell.Controls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A slider for each letter in the entries, and the chart and trails of the one that was last moved. */
public final class ParameterController implements ParameterRow.Listener {
    private static final double SECONDS_PER_SWEEP = 10;

    /** More letters than this are taken for typing mistakes, and the later ones keep their values. */
    private static final int MOST_SLIDERS = 6;

    private record Swept(Sweep sweep, List<Branch> branches) {}

    private final Workbench bench;
    private final PlaneController plane;
    private final Previews previews;
    private final Worker worker;
    private final SweepChart chart;
    private final VBox rows = Controls.styled(new VBox(), "parameter-rows");
    private final VBox strip;
    private final Map<String, ParameterRow> byLetter = new LinkedHashMap<>();
    private final Ticker ticker = new Ticker(this::tick);
    private String charted = "";

    /** All that the sweep depends on. */
    private List<Object> sweptFor = List.of();

    private @Nullable Swept swept;
    private List<Mark> trails = List.of();

    /** The value under the hand, while there is one. */
    private @Nullable Parameter moving;

    private boolean playing;
    private double playedFrom;

    ParameterController(Workbench bench, PlanePane pane, PlaneController plane, Previews previews) {
        this.bench = bench;
        this.plane = plane;
        this.previews = previews;
        worker = new Worker("sweep", this::failed);
        chart = new SweepChart(
                bench.appearance(), value -> set(charted, parameter(charted).with(value)));
        strip = Controls.styled(new VBox(rows, chart), "strip");
        Controls.show(strip, false);
        pane.addStrip(strip);
        plane.addLayer(() -> trails);
        bench.document().onProblem(this::show);
        // The chart would give the signs away.
        bench.playback().onChange(() -> {
            if (chart.isVisible() == bench.playback().conceals()) {
                Controls.show(chart, !chart.isVisible());
                follow();
            }
        });
    }

    /** The sweep of the charted letter, once it has been computed. */
    public Optional<Sweep> sweep() {
        return Optional.ofNullable(swept).map(Swept::sweep);
    }

    private Parameter parameter(String letter) {
        return bench.document().problem().parameter(letter);
    }

    private void show(Problem problem) {
        List<String> letters = problem.letters().stream()
                .limit(problem.kind() == Problem.Kind.MATRIX ? MOST_SLIDERS : 0)
                .toList();
        if (!letters.equals(List.copyOf(byLetter.keySet()))) {
            byLetter.clear();
            letters.forEach(letter -> byLetter.put(letter, new ParameterRow(letter, this, () -> togglePlay(letter))));
            rows.getChildren().setAll(byLetter.values());
        }
        byLetter.forEach((letter, row) -> row.show(problem.parameter(letter)));
        Controls.show(strip, !letters.isEmpty());
        chart(letters.contains(charted) ? charted : letters.isEmpty() ? "" : letters.get(0));
    }

    private void chart(String letter) {
        charted = letter;
        Problem problem = bench.document().problem();
        List<Object> needs = new ArrayList<>();
        if (!letter.isEmpty()) {
            needs.addAll(List.of(
                    letter,
                    problem.entries(),
                    problem.options(),
                    parameter(letter).from(),
                    parameter(letter).to()));
            byLetter.keySet().stream()
                    .filter(other -> !other.equals(letter))
                    .forEach(other -> needs.add(parameter(other).value()));
        }
        if (!needs.equals(sweptFor)) {
            sweptFor = needs;
            swept = null;
            worker.cancel();
            chart.showMessage("Sweeping " + letter + "…");
            if (!letter.isEmpty()) {
                worker.submit(() -> sweep(problem, letter), this::arrived);
            }
        }
        follow();
    }

    private static Swept sweep(Problem problem, String letter) {
        Sweep sweep = Sweep.of(problem.entries(), problem.parameters(), letter, problem.options());
        return new Swept(sweep, Branch.of(sweep));
    }

    private void arrived(Swept result) {
        swept = result;
        chart.show(result.sweep, result.branches);
        follow();
    }

    private void failed(Throwable failure) {
        chart.showMessage(Workbench.explain(failure));
    }

    /** Moves the chart's cursor and the trails to the present value. */
    private void follow() {
        boolean hadTrails = !trails.isEmpty();
        trails = List.of();
        if (swept != null && chart.isVisible()) {
            double position = (moving == null ? parameter(charted) : moving).position();
            chart.setPosition(position);
            trails = LayerMarks.trails(
                    swept.branches,
                    position,
                    bench.document().problem().options().relation());
        }
        if (hadTrails || !trails.isEmpty()) {
            plane.refresh();
        }
    }

    private void set(String letter, Parameter next) {
        charted = letter;
        if (next.equals(parameter(letter))) {
            previews.abandon();
        } else {
            previews.commit("setting " + letter, bench.document().problem().with(letter, next));
        }
    }

    @Override
    public void type(String letter, String value, String from, String to) {
        try {
            set(letter, new Parameter(Entry.of(value), Entry.of(from), Entry.of(to)));
            bench.shell().notice().clearStatement();
        } catch (Refusal problem) {
            bench.report(new Refusal("The parameter " + letter + ": " + problem.getMessage()));
        }
    }

    @Override
    public void slide(String letter, double position) {
        if (playing || !letter.equals(charted)) {
            previews.abandon();
        }
        move(letter, position);
    }

    private void move(String letter, double position) {
        if (moving == null) {
            previews.begin(this::ended);
            chart(letter);
        }
        Parameter next = parameter(letter).at(position);
        if (!next.equals(moving)) {
            moving = next;
            Objects.requireNonNull(byLetter.get(letter)).show(next);
            previews.show(bench.document().problem().with(letter, next)::bound, false);
            follow();
        }
    }

    @Override
    public void settle(String letter, double position) {
        set(letter, parameter(letter).at(position));
    }

    public void togglePlay(String letter) {
        boolean pauses = playing && letter.equals(charted);
        if (moving != null) {
            set(charted, moving);
        }
        if (!pauses) {
            Parameter start = parameter(letter);
            playedFrom = start.position() < start.high() - (start.high() - start.low()) / 100
                    ? start.position()
                    : start.low();
            move(letter, playedFrom);
            playing = true;
            byLetter.forEach((other, row) -> row.setPlaying(other.equals(letter)));
            ticker.start();
        }
    }

    private void tick(double seconds) {
        Parameter range = parameter(charted);
        double position = playedFrom + seconds / SECONDS_PER_SWEEP * (range.high() - range.low());
        if (position >= range.high()) {
            set(charted, range.with(range.to()));
        } else {
            move(charted, position);
        }
    }

    private void ended() {
        moving = null;
        playing = false;
        ticker.stop();
        byLetter.values().forEach(row -> row.setPlaying(false));
    }
}
