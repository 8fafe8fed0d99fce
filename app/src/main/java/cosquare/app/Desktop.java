package cosquare.app;

import cosquare.app.state.Answer;
import cosquare.app.store.Home;
import cosquare.scene.typeset.Typesetter;
import cosquare.solve.engine.Engine;
import cosquare.teach.gallery.Gallery;
import cosquare.teach.lesson.Problem;
import cosquare.teach.tell.Depth;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** Starts JavaFX and opens the window. */
public final class Desktop {
    /** Held here because the logging framework forgets a logger, and its filter, that no one else holds. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    private Desktop() {}

    /** Opens the window on a file, or on the opening example, and returns when it is closed. */
    public static void open(@Nullable Path file) {
        prepare();
        Application.launch(Launcher.class, file == null ? new String[0] : new String[] {file.toString()});
    }

    /** What must be done before JavaFX starts. */
    public static void prepare() {
        // The typesetter needs AWT's fonts only, and a second toolkit would hang on macOS.
        System.setProperty("java.awt.headless", "true");
        // JavaFX warns when it is run from the class path, as it has to be in a single jar.
        JAVAFX_LOG.setFilter(entry -> !String.valueOf(entry.getMessage()).startsWith("Unsupported JavaFX config"));
    }

    /** On another thread, while the window settles and its panes are built. */
    private static CompletableFuture<Void> warmUp() {
        CompletableFuture<Void> fonts = CompletableFuture.runAsync(Typesetter::warmUp);
        var unused = fonts.thenRun(Desktop::warmEngine);
        return fonts;
    }

    /** Loads and links all that the first answer needs. */
    private static void warmEngine() {
        Problem opening = Gallery.opening().page().problem();
        new Answer(opening, Engine.decompose(opening.bound(), opening.options()), Depth.IDEA);
    }

    /** JavaFX's entry point. */
    public static final class Launcher extends Application {

        @Override
        public void start(Stage stage) {
            WindowFrame frame = new WindowFrame(stage, Home.usual());
            stage.show();
            CompletableFuture<Void> fonts = warmUp();
            frame.whenSteady(() -> fill(frame, fonts));
        }

        private void fill(WindowFrame frame, CompletableFuture<Void> fonts) {
            MainWindow window = new MainWindow(frame, Engine::decompose);
            Thread.currentThread()
                    .setUncaughtExceptionHandler(
                            (thread, failure) -> window.app().report(failure));
            List<String> files = getParameters().getRaw();
            Runnable start = () -> window.start(files.isEmpty() ? null : Path.of(files.get(0)));
            if (fonts.isDone()) {
                start.run();
            } else {
                var unused = fonts.whenComplete((done, failure) -> Platform.runLater(start));
            }
        }
    }
}
