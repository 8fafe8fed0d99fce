package cosquare.app.tools;

import static cosquare.app.film.FrameRecorder.onFxThread;

import cosquare.app.film.FrameRecorder;
import cosquare.scene.figure.Role;
import cosquare.teach.tell.Depth;
import cosquare.views.plane.PlaneView;
import cosquare.views.theme.Theme;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import javax.imageio.ImageIO;

/** Remakes the pictures of the docs from the examples. docs/images/make.sh runs it. */
public final class Pictures {

    private Pictures() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments[0]);
        try (Studio studio = new Studio(1360, 760)) {
            FrameRecorder.await(() -> studio.app.shell().getWidth() > 1300);
            FrameRecorder recorder = new FrameRecorder(studio.app.shell(), studio.app.playback());
            studio.open("Two roots collide");
            FrameRecorder.await(() -> studio.window.explorer().family().survey().isPresent());
            saveResult(studio, recorder, folder.resolve("parameter.png"));
            for (Map.Entry<String, String> chart : Map.of(
                            "A map of the forms", "map.png", "Phases settle what gains do not", "phases.png")
                    .entrySet()) {
                studio.open(chart.getKey());
                FrameRecorder.await(
                        () -> studio.window.explorer().family().survey().isPresent());
                saveResult(studio, recorder, folder.resolve(chart.getValue()));
            }
            studio.open("The signature ring");
            FrameRecorder.await(() -> ((PlaneView) studio.app.shell().lookup("#plane"))
                    .drawing().shapes().stream().anyMatch(shape -> shape.look().role() == Role.POSITIVE));
            saveResult(studio, recorder, folder.resolve("ring.png"));
            studio.open("A ray and a pair");
            saveResult(studio, recorder, folder.resolve("window.png"));
            int sign = Collections.max(FrameRecorder.onFxThread(studio.app.results()::current)
                    .orElseThrow()
                    .at(Depth.IDEA)
                    .riddles()
                    .keySet());
            studio.run(() -> {
                studio.app.appearance().theme().set(Theme.DARK);
                studio.app.playback().asking().set(true);
                studio.app.commands().present.run();
            });
            FrameRecorder.await(() -> studio.app.appearance().zoom() > 1.4);
            ImageIO.write(
                    recorder.frame(sign),
                    "png",
                    folder.resolve("presenting.png").toFile());
        }
    }

    private static void saveResult(Studio studio, FrameRecorder recorder, Path file)
            throws IOException, InterruptedException {
        int last = onFxThread(studio.app.playback()::stops).size();
        ImageIO.write(recorder.frame(last), "png", file.toFile());
    }
}
