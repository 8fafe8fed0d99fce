package cosquare.app.work;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;

/**
 * Runs one job at a time in the background. A new job cancels the one before, and nothing is ever reported of a
 * cancelled job. It is called on the JavaFX thread, and reports there.
 */
public final class Background {
    private final ExecutorService thread;
    private final Consumer<Throwable> onFailure;
    private @Nullable Task<?> latest;
    private @Nullable Runnable waiting;

    public Background(String name, Consumer<Throwable> onFailure) {
        this.onFailure = onFailure;
        this.thread = new ThreadPoolExecutor(0, 1, 30, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), job -> {
            Thread daemon = new Thread(job, "cosquare-" + name);
            daemon.setDaemon(true);
            return daemon;
        });
    }

    /** Work that can tell which stage it has reached. */
    @FunctionalInterface
    public interface Job<T> {
        T run(Consumer<String> stage) throws Exception;
    }

    public <T> void submit(Callable<T> job, Consumer<T> done) {
        submit(stage -> job.call(), stage -> {}, done);
    }

    /** Lets a running job finish, and runs this one next unless a newer one takes its place. For streams of short jobs. */
    public <T> void submitWhenFree(Callable<T> job, Consumer<T> done) {
        if (isBusy()) {
            waiting = () -> submit(job, done);
        } else {
            submit(job, done);
        }
    }

    public <T> void submit(Job<T> job, Consumer<String> onStage, Consumer<T> done) {
        cancel();
        Task<T> task = new Task<>() {
            @Override
            protected T call() throws Exception {
                return job.run(this::updateMessage);
            }
        };
        latest = task;
        task.messageProperty().addListener((property, before, stage) -> {
            if (latest == task) {
                onStage.accept(stage);
            }
        });
        task.setOnSucceeded(event -> finish(task, () -> done.accept(task.getValue())));
        task.setOnFailed(event -> finish(task, () -> onFailure.accept(task.getException())));
        thread.execute(task);
    }

    /** A job may end just before it is cancelled, with its report already on the way. */
    private void finish(Task<?> task, Runnable report) {
        if (latest == task) {
            latest = null;
            if (waiting != null) {
                waiting.run();
            }
            report.run();
        }
    }

    public void cancel() {
        Task<?> running = latest;
        waiting = null;
        latest = null;
        if (running != null) {
            running.cancel(true);
        }
    }

    public boolean isBusy() {
        return latest != null;
    }
}
