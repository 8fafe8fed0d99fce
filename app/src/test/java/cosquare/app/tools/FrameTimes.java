package cosquare.app.tools;

import cosquare.app.film.FrameRecorder;
import cosquare.app.state.Playback;
import cosquare.model.Relation;
import cosquare.model.internal.generate.Family;
import java.util.ArrayList;
import java.util.List;
import javafx.animation.AnimationTimer;

/**
 * Plays whole derivations in the real window with software rendering and no limit on the frame rate, and prints the
 * time from one moving frame to the next. The arguments are the window's width and height.
 */
public final class FrameTimes {
    private static final double BUDGET_MILLIS = 16;

    private FrameTimes() {}

    public static void main(String[] arguments) throws InterruptedException {
        System.setProperty("prism.order", "sw");
        System.setProperty("prism.vsync", "false");
        System.setProperty("javafx.animation.fullspeed", "true");
        try (Studio studio = new Studio(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]))) {
            studio.run(() -> studio.bench.playback().speed().set(6.0));
            report("opening example, cold", play(studio));
            report("opening example", play(studio));
            for (Family family : List.of(Family.INTERESTING, Family.DENSE)) {
                studio.show(family.generate(12, Relation.STAR, 1), Relation.STAR);
                report(family.label() + ", n = 12", play(studio));
            }
        }
    }

    private static List<Double> play(Studio studio) throws InterruptedException {
        Playback playback = studio.bench.playback();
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
