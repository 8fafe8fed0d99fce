package cosquare.app.export;

import cosquare.app.control.AppContext;
import cosquare.app.film.FrameRecorder;
import cosquare.export.picture.GifWriter;
import cosquare.app.store.AtomicFile;
import cosquare.app.work.Background;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Films the window in the background. It stops, and leaves no file, if the matrix changes on the way. */
final class Film {
    private static final int FRAMES_PER_SECOND = 10;
    private static final double REST_SECONDS = 2.5;

    private final AppContext app;
    private final Background worker;

    Film(AppContext app) {
        this.app = app;
        this.worker = app.background("film").onUserCancel(this::stopped);
        app.document().onProblem(problem -> {
            if (worker.isBusy()) {
                worker.cancel();
                stopped();
            }
        });
    }

    void save(Path file) {
        FrameRecorder recorder = new FrameRecorder(app.shell().panes(), app.playback());
        int stops = app.playback().stops().size();
        worker.submit(
                "Filming",
                stage -> {
                    AtomicFile.write(file, out -> film(recorder, stops, stage, out));
                    return file;
                },
                saved -> app.shell().notice().inform("The animation is saved as " + saved.getFileName() + "."));
    }

    private static void film(FrameRecorder recorder, int stops, Consumer<String> stage, OutputStream out)
            throws IOException {
        try (GifWriter gif = new GifWriter(out)) {
            int[] done = {0};
            recorder.record(0, stops, FRAMES_PER_SECOND, REST_SECONDS, (frame, seconds) -> {
                stage.accept("Filming step " + (done[0] + 1) + " of " + stops);
                done[0] += seconds == REST_SECONDS ? 1 : 0;
                gif.add(frame, seconds);
            });
        } catch (InterruptedException e) {
            throw new InterruptedIOException();
        }
    }

    private void stopped() {
        app.shell().notice().inform("Filming was stopped, and no animation was saved.");
    }
}
