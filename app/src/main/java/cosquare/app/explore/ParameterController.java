package cosquare.app.explore;

import cosquare.algebra.work.Refusal;
import cosquare.analysis.family.Parameter;
import cosquare.app.control.AppContext;
import cosquare.teach.lesson.Problem;
import cosquare.views.explore.ParameterRow;
import cosquare.views.explore.ParameterRows;
import cosquare.views.plane.PlanePane;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A slider for each letter in the entries, and the motion of the letters under a hand or the play button. */
public final class ParameterController implements ParameterRow.Listener {
    private static final double SECONDS_PER_SWEEP = 10;

    private final AppContext app;
    private final Previews previews;
    private final ParameterRows rows = new ParameterRows(this, this::togglePlay);
    private final Ticker ticker = new Ticker(this::tick);
    private Runnable onMove = () -> {};
    private BiFunction<String, Parameter, Parameter> snap = (letter, near) -> near;

    /** The values under the hand, while there is one. */
    private Map<String, Parameter> moving = Map.of();

    private @Nullable String playing;

    /** As a share of the range. */
    private double playedFrom;

    ParameterController(AppContext app, PlanePane pane, Previews previews) {
        this.app = app;
        this.previews = previews;
        pane.addStrip(rows);
        app.document()
                .onProblem(problem -> rows.show(
                        problem.kind() == Problem.Kind.MATRIX ? problem.movable() : List.of(), problem::parameter));
    }

    void setOnMove(Runnable listener) {
        onMove = listener;
    }

    void setSnap(BiFunction<String, Parameter, Parameter> next) {
        snap = next;
    }

    /** The value under the hand, or else the document's. */
    Parameter value(String letter) {
        return Objects.requireNonNullElseGet(
                moving.get(letter), () -> app.document().problem().parameter(letter));
    }

    /** Previews other values. */
    void move(Map<String, Parameter> next) {
        if (!moving.keySet().equals(next.keySet())) {
            previews.abandon();
            previews.begin(this::ended);
        }
        if (!next.equals(moving)) {
            moving = next;
            next.forEach(rows::show);
            previews.show(app.document().problem().with(next));
            onMove.run();
        }
    }

    /** Makes them the document's. */
    void set(Map<String, Parameter> next) {
        Problem problem = app.document().problem();
        if (problem.with(next).equals(problem)) {
            previews.abandon();
        } else {
            previews.commit("setting " + String.join(" and ", new TreeSet<>(next.keySet())), problem.with(next));
        }
    }

    /** A hand takes over from the play button. */
    void pause() {
        if (playing != null) {
            previews.abandon();
        }
    }

    @Override
    public void slide(String letter, Parameter next) {
        pause();
        chart(letter);
        move(Map.of(letter, next));
    }

    @Override
    public void settle(String letter, Parameter next) {
        chart(letter);
        set(Map.of(letter, next));
        app.shell().notice().clearStatement();
    }

    @Override
    public Parameter snapped(String letter, Parameter near) {
        return snap.apply(letter, near);
    }

    @Override
    public void refuse(Refusal problem) {
        app.report(problem);
    }

    /** A sweep follows the letter that is moved. A map stays. */
    private void chart(String letter) {
        if (app.document()
                .page()
                .family()
                .filter(family -> !family.isMap() && !family.charted().contains(letter))
                .isPresent()) {
            app.document().look(view -> view.charting(List.of(letter)));
        }
    }

    public void togglePlay(String letter) {
        boolean pauses = letter.equals(playing);
        if (!moving.isEmpty()) {
            set(moving);
        }
        if (!pauses) {
            Parameter start = value(letter);
            playedFrom = start.share(start.position()) < 0.99 ? start.share(start.position()) : 0;
            chart(letter);
            move(Map.of(letter, start.at(start.position(playedFrom))));
            playing = letter;
            rows.setPlaying(letter::equals);
            ticker.start();
        }
    }

    private void tick(double seconds) {
        String letter = Objects.requireNonNull(playing);
        Parameter range = value(letter);
        double share = playedFrom + seconds / SECONDS_PER_SWEEP;
        if (share >= 1) {
            set(Map.of(letter, range.placed(range.to())));
        } else {
            move(Map.of(letter, range.at(range.position(share))));
        }
    }

    private void ended() {
        moving = Map.of();
        playing = null;
        ticker.stop();
        rows.setPlaying(letter -> false);
    }
}
