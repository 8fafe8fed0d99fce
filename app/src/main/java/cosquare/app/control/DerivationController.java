package cosquare.app.control;

import cosquare.algebra.number.Decimals;
import cosquare.app.command.Commands;
import cosquare.app.state.Answer;
import cosquare.app.state.Itinerary;
import cosquare.app.state.Itinerary.Stop;
import cosquare.app.state.Playback;
import cosquare.app.work.Worker;
import cosquare.teach.lesson.Problem;
import cosquare.teach.story.Story;
import cosquare.teach.tell.Depth;
import cosquare.views.derivation.DerivationPane;
import cosquare.views.derivation.StepCard;
import cosquare.views.derivation.Transport;
import cosquare.views.shell.Command;
import cosquare.views.shell.Tools;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import javafx.animation.AnimationTimer;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Runs the derivation's clock, and keeps its pane on the present stop. Stops are built in the background. */
public final class DerivationController {
    /** A longer gap between frames is a stall, and does not skip the motion ahead. */
    private static final double LONGEST_FRAME = 0.1;

    /** The next stop is built ahead of time up to this order. */
    private static final int LOOK_AHEAD = 200;

    private static final int CARDS_KEPT = 40;
    private static final double[] SPEEDS = {0.5, 1, 1.5, 2, 4};

    private final Workbench bench;
    private final Playback playback;
    private final DerivationPane pane;
    private final Worker builder;
    private final Map<Stop, StepCard> cards = new HashMap<>();
    private final PauseTransition slow = new PauseTransition(Duration.millis(150));
    private final Clock clock = new Clock();
    private @Nullable Story story;
    private @Nullable Stop stop;

    public DerivationController(Workbench bench, DerivationPane pane) {
        this.bench = bench;
        this.playback = bench.playback();
        this.pane = pane;
        this.builder = new Worker("steps", this::failed);
        slow.setOnFinished(event -> {
            pane.setWaiting(true);
            bench.shell().status().working(this, "Building this step…", this::abandon);
        });
        Commands commands = bench.commands();
        ObjectProperty<Depth> depth = new SimpleObjectProperty<>();
        Runnable chosen = () -> depth.set(bench.results().depth());
        bench.document().onChange(chosen);
        bench.results().preferredDepth().subscribe(preferred -> chosen.run());
        ObservableValue<Boolean> elsewhere = bench.document()
                .watch(() -> bench.document().problem().kind() != Problem.Kind.MATRIX
                        || bench.document().page().isWorked());
        for (Depth each : Depth.values()) {
            Command command = Command.choice(each.title(), each, depth, bench.results()::tell)
                    .unless(elsewhere);
            command.setLongText(each.purpose());
            commands.depths.getActions().add(command);
        }
        pane.addTool(Tools.segments(commands.depths, "depth"));
        ObservableValue<Boolean> stale = bench.results().stale();
        stale.subscribe(isStale -> {
            pane.setStale(isStale);
            if (isStale) {
                abandon();
            }
        });
        bench.selection().subscribe(pane::select);
        pane.setOnSelect(bench.selection()::set);
        playback.onChange(this::follow);
        ObservableValue<Boolean> worked =
                bench.document().watch(() -> bench.document().page().isWorked());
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
        Answer answer = bench.results().latest().orElse(null);
        if (answer == null || playback.isEmpty()) {
            return;
        }
        Itinerary itinerary = playback.itinerary();
        Stop now = itinerary.stop(playback.stop());
        if (!now.equals(stop) || (!playback.isReady() && !builder.isBusy() && playback.isMoving())) {
            arrive(answer, now);
        } else if (!playback.isReady() && cards.containsKey(now)) {
            display(answer, now, cards.get(now));
        }
        if (playback.isReady()) {
            pane.setProgress(playback.progress());
        }
        pane.setPosition(playback.position(), itinerary.size());
        Command play = bench.commands().play;
        String name = playback.isPlaying() ? "Pause" : "Play";
        if (!name.equals(play.getText())) {
            play.icon(name.toLowerCase(Locale.ROOT)).setText(name);
        }
        clock.run(playback.isMoving());
    }

    private void arrive(Answer answer, Stop now) {
        stop = now;
        playback.setWaiting();
        String steps = now.isFolded() ? "Steps " + (now.first() + 1) + " to " : "Step ";
        pane.setPlace(
                steps + (now.last() + 1) + " of " + playback.story().steps().size(),
                playback.itinerary().chapters(),
                playback.itinerary().step(playback.stop()).chapter());
        bench.selection()
                .set(
                        now.isFolded()
                                ? Set.of()
                                : playback.story().steps().get(now.first()).subject());
        StepCard card = cards.get(now);
        if (card != null) {
            display(answer, now, card);
        } else {
            slow.playFromStart();
            build(answer, now);
        }
    }

    private void build(Answer answer, Stop wanted) {
        StepCards maker = new StepCards(answer.decomposition(), playback.story());
        builder.submit(() -> maker.card(wanted), card -> {
            if (cards.size() >= CARDS_KEPT || answer.decomposition().matrix().rows() > LOOK_AHEAD) {
                cards.clear();
            }
            cards.put(wanted, card);
            if (wanted.equals(stop)) {
                display(answer, wanted, card);
            }
        });
    }

    private void display(Answer answer, Stop now, StepCard card) {
        builder.cancel();
        slow.stop();
        bench.shell().status().idle(this);
        pane.setWaiting(false);
        pane.show(card, now.isFolded());
        pane.setProgress(playback.progress());
        playback.setReady(1 + card.explanation().plain().length() / 60.0);
        Itinerary itinerary = playback.itinerary();
        Stop next = itinerary.stop((playback.stop() + 1) % itinerary.size());
        if (!cards.containsKey(next) && answer.decomposition().matrix().rows() <= LOOK_AHEAD) {
            build(answer, next);
        }
    }

    private void abandon() {
        builder.cancel();
        slow.stop();
        bench.shell().status().idle(this);
        playback.pause();
    }

    private void failed(Throwable failure) {
        abandon();
        pane.setWaiting(!playback.isReady());
        bench.report(failure);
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
