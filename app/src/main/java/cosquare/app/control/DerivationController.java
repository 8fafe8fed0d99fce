package cosquare.app.control;

import cosquare.app.state.Answer;
import cosquare.app.state.Itinerary;
import cosquare.app.state.Itinerary.Stop;
import cosquare.app.state.Playback;
import cosquare.app.work.Worker;
import cosquare.model.internal.story.Story;
import cosquare.model.internal.tell.Depth;
import cosquare.views.derivation.DepthSwitch;
import cosquare.views.derivation.DerivationPane;
import cosquare.views.derivation.StepCard;
import cosquare.views.shell.Controls;
import cosquare.views.shell.Shell;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javafx.animation.AnimationTimer;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.MenuItem;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Runs the derivation's clock, and keeps its pane on the present stop. Stops are built in the background. */
public final class DerivationController {
    /** A longer gap between frames is a stall, and does not skip the motion ahead. */
    private static final double LONGEST_FRAME = 0.1;

    /** The next stop is built ahead of time up to this order. */
    private static final int LOOK_AHEAD = 200;

    private static final int CARDS_KEPT = 40;

    private final Workbench bench;
    private final Playback playback;
    private final DerivationPane pane;
    private final Worker builder;
    private final Map<Stop, StepCard> cards = new HashMap<>();
    private final PauseTransition slow = new PauseTransition(Duration.millis(150));
    private final Clock clock = new Clock();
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
        bench.results().onAnswer(answer -> take(answer, playback::load));
        playback.depth()
                .addListener((property, before, depth) ->
                        bench.results().latest().ifPresent(answer -> take(answer, playback::retell)));
        pane.addTool(new DepthSwitch(playback.depth()));
        bench.shell()
                .addToMenu(
                        Shell.Menus.DERIVATION,
                        Arrays.stream(Depth.values())
                                .map(depth -> Controls.choice(depth.title() + " depth", depth, playback.depth()))
                                .toArray(MenuItem[]::new));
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
        bench.shell()
                .addToMenu(
                        Shell.Menus.DERIVATION,
                        Controls.item("Play or pause", "Shortcut+P", stale, playback::toggle),
                        Controls.item("Next step", "Page Down", stale, playback::next),
                        Controls.item("Previous step", "Page Up", stale, playback::previous),
                        Controls.item("Go to the start", "Shortcut+Home", stale, () -> playback.scrub(0)),
                        Controls.item(
                                "Go to the result", "Shortcut+End", stale, () -> playback.scrub(Double.MAX_VALUE)));
    }

    private void take(Answer answer, Consumer<Story> load) {
        builder.cancel();
        cards.clear();
        stop = null;
        pane.setWaiting(true);
        load.accept(answer.at(playback.depth().get()).story());
    }

    private void follow() {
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
        pane.setPosition(playback.position(), itinerary.size(), playback.isPlaying());
        clock.run(playback.isMoving());
    }

    private void arrive(Answer answer, Stop now) {
        stop = now;
        playback.setWaiting();
        String steps = now.isFolded() ? "steps " + (now.first() + 1) + " to " : "step ";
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
        private long last;

        void run(boolean wanted) {
            if (wanted && !running) {
                last = 0;
                start();
            } else if (!wanted) {
                stop();
            }
            running = wanted;
        }

        @Override
        public void handle(long now) {
            double seconds = last == 0 ? 0 : Math.min((now - last) / 1e9, LONGEST_FRAME);
            last = now;
            playback.advance(seconds);
        }
    }
}
