package cosquare.app.control;

import cosquare.algebra.number.Decimals;
import cosquare.app.command.Commands;
import cosquare.app.state.Answer;
import cosquare.app.state.Playback;
import cosquare.app.work.Background;
import cosquare.scene.figure.Moment;
import cosquare.teach.card.StepCard;
import cosquare.teach.card.Stops;
import cosquare.teach.card.Stops.Stop;
import cosquare.teach.lesson.Problem;
import cosquare.teach.story.Story;
import cosquare.teach.tell.Depth;
import cosquare.views.derivation.DerivationPane;
import cosquare.views.derivation.Transport;
import cosquare.views.plane.BeatView;
import cosquare.views.shell.Command;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Tools;
import cosquare.views.tex.Pointing;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import javafx.animation.AnimationTimer;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Runs the derivation's clock, and keeps the words and the picture on the present beat. Steps are built in the background. */
public final class DerivationController {
    /** A longer gap between frames is a stall, and does not skip the motion ahead. */
    private static final double LONGEST_FRAME = 0.1;

    /** The next step is built ahead of time up to this order. */
    private static final int LOOK_AHEAD = 200;

    private static final int CARDS_KEPT = 40;
    private static final double[] SPEEDS = {0.5, 1, 1.5, 2, 4};

    private final AppContext app;
    private final Playback playback;
    private final DerivationPane pane;
    private final BeatView picture;
    private final Background builder;
    /** By the stop at which each opens. */
    private final Map<Stop, StepCard> cards = new HashMap<>();

    private final PauseTransition slow = new PauseTransition(Duration.millis(150));
    private final Clock clock = new Clock();
    private @Nullable Story story;
    private @Nullable Stop stop;

    public DerivationController(AppContext app, DerivationPane pane, BeatView picture) {
        this.picture = picture;
        this.app = app;
        this.playback = app.playback();
        this.pane = pane;
        this.builder = app.background("steps").onFailure(this::failed).onUserCancel(this::abandon);
        slow.setOnFinished(event -> {
            pane.setWaiting(true);
            builder.announce("Building this step");
        });
        Commands commands = app.commands();
        ObjectProperty<Depth> depth = new SimpleObjectProperty<>();
        Runnable chosen = () -> depth.set(app.results().depth());
        app.document().onChange(chosen);
        app.results().preferredDepth().subscribe(preferred -> chosen.run());
        ObservableValue<Boolean> elsewhere = app.document()
                .watch(() -> app.document().problem().kind() != Problem.Kind.MATRIX
                        || app.document().page().isWorked());
        for (Depth each : Depth.values()) {
            Command command = Command.choice(each.title(), each, depth, app.results()::tell)
                    .unless(elsewhere);
            command.setLongText(each.purpose());
            commands.depths.getActions().add(command);
        }
        pane.addTool(Tools.segments(commands.depths, "depth"));
        ObservableValue<Boolean> stale = app.results().stale();
        stale.subscribe(isStale -> {
            pane.setStale(isStale);
            Controls.setStale(picture.others(), isStale);
            if (isStale) {
                abandon();
            }
        });
        app.selection().subscribe(picture.others()::select);
        picture.others().setOnSelect(app.selection()::set);
        Pointing.link(List.of(pane, picture));
        app.results().previewing().subscribe(previewing -> clearPlane());
        playback.onChange(this::follow);
        ObservableValue<Boolean> worked =
                app.document().watch(() -> app.document().page().isWorked());
        ObservableValue<Boolean> away =
                Bindings.createBooleanBinding(() -> stale.getValue() || worked.getValue(), stale, worked);
        commands.play.does(playback::toggle).unless(away);
        commands.next.does(playback::next).unless(away);
        commands.previous.does(playback::previous).unless(away);
        commands.toStart.does(() -> playback.scrub(0)).unless(away);
        commands.toResult.does(() -> playback.scrub(Double.MAX_VALUE)).unless(away);
    }

    /** The controls at the foot of the pane. */
    public static Transport transport(Commands commands, Playback playback) {
        Function<Double, String> times = factor -> Decimals.fixed(factor, 1) + "×";
        for (double factor : SPEEDS) {
            commands.speeds
                    .getActions()
                    .add(Command.choice(times.apply(factor), factor, playback.speed(), playback.speed()::set));
        }
        return new Transport(
                commands.previous,
                commands.play,
                commands.next,
                commands.speeds,
                playback.speed().map(times),
                playback::scrub);
    }

    // Each telling is one object, and its steps are costly to compare.
    @SuppressWarnings("ReferenceEquality")
    private void follow() {
        if (story != playback.story()) {
            story = playback.story();
            builder.cancel();
            cards.clear();
            stop = null;
            pane.setWaiting(true);
        }
        clearPlane();
        Answer answer = app.results().latest().orElse(null);
        if (answer == null || playback.isEmpty()) {
            return;
        }
        Stops stops = playback.stops();
        Stop now = stops.stop(playback.stop());
        if (!now.equals(stop) || (!playback.isReady() && !builder.isBusy() && playback.isMoving())) {
            arrive(answer, now);
        } else if (!playback.isReady() && cards.containsKey(now.opening())) {
            display(answer, now, cards.get(now.opening()));
        }
        if (playback.isReady()) {
            picture.setProgress(playback.progress());
        }
        pane.setPosition(playback.position(), stops.size());
        Command play = app.commands().play;
        String name = playback.isPlaying() ? "Pause" : "Play";
        if (!name.equals(play.getText())) {
            play.icon(name.toLowerCase(Locale.ROOT)).setText(name);
        }
        clock.run(playback.isMoving());
    }

    /** The plane has the pane to itself while the user moves the matrix or works it out. */
    private void clearPlane() {
        picture.setPlaneAlone(
                this,
                playback.moment().equals(Moment.END)
                        || playback.isBeingWorked()
                        || app.results().previewing().get());
    }

    private void arrive(Answer answer, Stop now) {
        boolean sameStep = stop != null && stop.opening().equals(now.opening());
        stop = now;
        playback.setWaiting();
        Stops stops = playback.stops();
        pane.setPlace(
                stops.place(playback.stop()),
                stops.chapters(),
                stops.step(playback.stop()).chapter(),
                playback.isInOpening());
        if (!sameStep) {
            app.selection().set(stops.subject(playback.stop()));
        }
        StepCard card = cards.get(now.opening());
        if (card != null) {
            display(answer, now, card);
        } else {
            slow.playFromStart();
            build(answer, now.opening());
        }
    }

    private void build(Answer answer, Stop wanted) {
        Story told = playback.story();
        builder.submit(() -> StepCard.of(answer.decomposition(), told, wanted), card -> {
            if (cards.size() >= CARDS_KEPT || answer.decomposition().matrix().rows() > LOOK_AHEAD) {
                cards.clear();
            }
            cards.put(wanted, card);
            if (stop != null && wanted.equals(stop.opening())) {
                display(answer, stop, card);
            }
        });
    }

    private void display(Answer answer, Stop now, StepCard card) {
        builder.cancel();
        slow.stop();
        Stops stops = playback.stops();
        pane.setWaiting(false);
        pane.show(card.caption(), now.beat(), now.isFolded());
        picture.show(card.picture(
                now.beat(),
                playback.stop() == 0
                        ? null
                        : cards.get(stops.stop(playback.stop() - 1).opening())));
        picture.setProgress(playback.progress());
        playback.setReady(card.secondsToRead(now.beat()));
        Stop next = stops.stop(stops.before(now.last() + 1) % stops.size());
        if (!cards.containsKey(next) && answer.decomposition().matrix().rows() <= LOOK_AHEAD) {
            build(answer, next);
        }
    }

    private void abandon() {
        builder.cancel();
        slow.stop();
        playback.pause();
    }

    private void failed(Throwable failure) {
        abandon();
        pane.setWaiting(!playback.isReady());
        app.report(failure);
    }

    /** Feeds the playback with time, and costs nothing while that is at rest. */
    private final class Clock extends AnimationTimer {
        private boolean running;
        private OptionalLong last = OptionalLong.empty();

        void run(boolean wanted) {
            if (wanted && !running) {
                last = OptionalLong.empty();
                start();
            } else if (!wanted) {
                stop();
            }
            running = wanted;
        }

        @Override
        public void handle(long now) {
            double seconds = Math.min((now - last.orElse(now)) / 1e9, LONGEST_FRAME);
            last = OptionalLong.of(now);
            playback.advance(seconds);
        }
    }
}
