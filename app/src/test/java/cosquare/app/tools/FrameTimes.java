package cosquare.app.tools;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.generate.Genre;
import cosquare.app.film.FrameRecorder;
import cosquare.app.state.Playback;
import cosquare.input.entry.Entries;
import cosquare.input.entry.Entry;
import cosquare.scene.figure.Pixel;
import cosquare.scene.figure.Role;
import cosquare.scene.figure.Shape;
import cosquare.teach.tell.Depth;
import cosquare.views.plane.PlaneView;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import javafx.animation.AnimationTimer;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;

/**
 * Plays derivations, drags a pair and sweeps a letter in the real window with software rendering and no limit on the frame rate, and prints the
 * time from one moving frame to the next. The arguments are the window's width and height.
 */
public final class FrameTimes {
    private static final double BUDGET_MILLIS = 16;
    private static final int HAND_MILLIS = 8000;

    private FrameTimes() {}

    public static void main(String[] arguments) throws InterruptedException {
        System.setProperty("prism.order", "sw");
        System.setProperty("prism.vsync", "false");
        System.setProperty("javafx.animation.fullspeed", "true");
        try (Studio studio = new Studio(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]))) {
            studio.run(() -> studio.app.playback().speed().set(6.0));
            report("opening example, cold", play(studio));
            for (Depth depth : List.of(Depth.PAPER, Depth.HAND, Depth.IDEA)) {
                studio.run(() -> studio.app.results().tell(depth));
                FrameRecorder.await(() -> studio.app.playback().depth().get() == depth);
                report("the same, " + depth.title(), play(studio));
            }
            for (Genre family : List.of(Genre.INTERESTING, Genre.DENSE)) {
                studio.show(family.generate(12, Relation.STAR, 1), Relation.STAR);
                report(family.label() + ", n = 12", play(studio));
            }
            Entries planted = Genre.INTERESTING.generate(12, Relation.STAR, 1);
            for (String round : List.of("cold", "warm")) {
                studio.show(planted, Relation.STAR);
                drag(studio, round);
                studio.show(planted.withEntry(0, 0, Entry.of("t")), Relation.STAR);
                sweep(studio, round);
            }
        }
    }

    private static void drag(Studio studio, String round) throws InterruptedException {
        PlaneView plane =
                (PlaneView) FrameRecorder.onFxThread(() -> studio.app.shell().lookup("#plane"));
        Pixel start = FrameRecorder.onFxThread(() -> plane.drawing().shapes().stream()
                .filter(shape -> shape instanceof Shape.Polygon && shape.look().role() == Role.PAIR)
                .map(shape -> ((Shape.Polygon) shape).corners().get(0))
                .findFirst()
                .orElseThrow());
        studio.run(() -> Pointer.send(plane, MouseEvent.MOUSE_PRESSED, start));
        follow(
                studio,
                "drag, n = 12, " + round,
                seconds -> Pointer.send(plane, MouseEvent.MOUSE_DRAGGED, start.moved(25, 3 * seconds)));
        studio.run(() -> Pointer.send(plane, MouseEvent.MOUSE_RELEASED, start));
    }

    private static void sweep(Studio studio, String round) throws InterruptedException {
        FrameRecorder.await(() -> studio.window.explorer().family().survey().isPresent());
        Slider slider =
                (Slider) FrameRecorder.onFxThread(() -> studio.app.shell().lookup("#slider-t"));
        studio.run(() -> slider.setValueChanging(true));
        follow(studio, "sweep, n = 12, " + round, seconds -> slider.setValue(Math.abs(seconds / 2 % 2 - 1)));
        studio.run(() -> slider.setValueChanging(false));
    }

    /** Moves the hand at each frame, and times the gaps between frames that show a new preview. */
    private static void follow(Studio studio, String name, DoubleConsumer hand) throws InterruptedException {
        List<Double> millis = new ArrayList<>();
        long start = System.nanoTime();
        AnimationTimer timer = new AnimationTimer() {
            private long last;
            private boolean answered = true;

            {
                studio.run(() -> studio.window.explorer().previews().onFrame(form -> answered = true));
            }

            @Override
            public void handle(long pulse) {
                long now = System.nanoTime();
                if (answered && last != 0) {
                    millis.add((now - last) / 1e6);
                }
                last = answered ? now : last;
                answered = false;
                hand.accept((now - start) / 1e9);
            }
        };
        studio.run(timer::start);
        Thread.sleep(HAND_MILLIS);
        studio.run(timer::stop);
        report(name, millis.stream().sorted().toList());
    }

    private static List<Double> play(Studio studio) throws InterruptedException {
        Playback playback = studio.app.playback();
        List<Double> millis = new ArrayList<>();
        AnimationTimer timer = new AnimationTimer() {
            private long last;
            private double position;

            @Override
            public void handle(long pulse) {
                long now = System.nanoTime();
                if (last != 0 && playback.position() != position) {
                    millis.add((now - last) / 1e6);
                }
                last = now;
                position = playback.position();
            }
        };
        studio.run(timer::start);
        studio.run(playback::toggle);
        FrameRecorder.await(() -> !playback.isPlaying());
        studio.run(timer::stop);
        return millis.stream().sorted().toList();
    }

    private static void report(String name, List<Double> sorted) {
        long within = sorted.stream().filter(time -> time < BUDGET_MILLIS).count();
        System.out.printf(
                "%-24s %5d frames, median %4.1f ms, 95th percentile %4.1f ms, %3.0f %% under 16 ms%n",
                name,
                sorted.size(),
                sorted.get(sorted.size() / 2),
                sorted.get(sorted.size() * 95 / 100),
                100.0 * within / sorted.size());
    }
}
