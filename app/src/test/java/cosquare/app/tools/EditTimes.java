package cosquare.app.tools;

import cosquare.algebra.matrix.Relation;
import cosquare.analysis.generate.Genre;
import cosquare.input.entry.Entry;
import cosquare.teach.lesson.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import javafx.animation.AnimationTimer;

/** Edits dense matrices in the real window, and prints the time to the frame after the answer's, and the longest frame. */
public final class EditTimes {
    private static final int EDITS = 9;

    private EditTimes() {}

    public static void main(String[] arguments) throws InterruptedException {
        try (Studio studio = new Studio(1280, 720)) {
            for (int order : List.of(8, 32)) {
                studio.show(Genre.DENSE.generate(order, Relation.STAR, 1), Relation.STAR);
                List<Double> answers = new ArrayList<>();
                List<Double> frames = new ArrayList<>();
                for (int edit = 0; edit < EDITS; edit++) {
                    Thread.sleep(1000);
                    answers.add(time(studio, Entry.of(10 + edit, 0), frames));
                }
                Collections.sort(answers);
                System.out.printf(
                        "n = %2d: median %.0f ms, longest %.0f ms; longest frame %.0f ms%n",
                        order, answers.get(EDITS / 2), answers.get(EDITS - 1), Collections.max(frames));
            }
        }
    }

    private static double time(Studio studio, Entry entry, List<Double> frames) throws InterruptedException {
        CountDownLatch shown = new CountDownLatch(1);
        long start = System.nanoTime();
        studio.run(() -> {
            Problem problem = studio.app.document().problem();
            studio.app
                    .document()
                    .edit("typing", problem.edited(0, problem.entries().withEntry(0, 0, entry)));
            new AnimationTimer() {
                private long last = start;
                private boolean answered;

                @Override
                public void handle(long pulse) {
                    long now = System.nanoTime();
                    frames.add((now - last) / 1e6);
                    last = now;
                    if (answered) {
                        stop();
                        shown.countDown();
                    }
                    answered = studio.app.results().current().isPresent();
                }
            }.start();
        });
        shown.await();
        return (System.nanoTime() - start) / 1e6;
    }
}
