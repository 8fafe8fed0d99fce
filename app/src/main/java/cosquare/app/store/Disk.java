package cosquare.app.store;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.application.Platform;

/** Work on files, done in the order asked and never cancelled. It is called on the JavaFX thread, and reports there. */
public final class Disk {
    private static final int PATIENCE_SECONDS = 120;

    private final ExecutorService thread = Executors.newSingleThreadExecutor(job -> {
        Thread daemon = new Thread(job, "cosquare-disk");
        daemon.setDaemon(true);
        return daemon;
    });

    public <T> void run(Callable<T> job, Consumer<T> done, Consumer<Throwable> failed) {
        if (thread.isShutdown()) {
            return;
        }
        thread.execute(() -> {
            try {
                T result = job.call();
                Platform.runLater(() -> done.accept(result));
            } catch (Exception | OutOfMemoryError e) {
                Platform.runLater(() -> failed.accept(e));
            }
        });
    }

    /** Work with no result. */
    @FunctionalInterface
    public interface Chore {
        void run() throws IOException;
    }

    public void run(Chore chore, Consumer<Throwable> failed) {
        run(
                () -> {
                    chore.run();
                    return true;
                },
                done -> {},
                failed);
    }

    /** Waits for what has been asked, so that the program can end. */
    public void finish() {
        thread.shutdown();
        try {
            var unused = thread.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
