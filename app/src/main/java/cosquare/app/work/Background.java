package cosquare.app.work;

import cosquare.views.shell.StatusLine;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;

/**
 * Runs one job at a time off the JavaFX thread. A new job cancels the one before, and nothing is ever reported of a
 * cancelled job. A job that is announced has a place in the status line, with a Cancel button, until it ends for any
 * reason. All is called on the JavaFX thread, and reported there.
 */
public final class Background {
    private final ExecutorService thread;
    private final StatusLine status;
    private Consumer<Throwable> onFailure;
    private Runnable onUserCancel = () -> {};
    private @Nullable Task<?> latest;
    private @Nullable Runnable waiting;

    public Background(String name, StatusLine status, Consumer<Throwable> onFailure) {
        this.status = status;
        this.onFailure = onFailure;
        this.thread = new ThreadPoolExecutor(0, 1, 30, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), job -> {
            Thread daemon = new Thread(job, "cosquare-" + name);
            daemon.setDaemon(true);
            return daemon;
        });
    }

    /** Work that can announce each stage that it reaches. */
    @FunctionalInterface
    public interface Job<T> {
        T run(Consumer<String> stage) throws Exception;
    }

    /** Sends failures here instead. */
    public Background onFailure(Consumer<Throwable> action) {
        onFailure = action;
        return this;
    }

    /** What follows when the user cancels an announced job. */
    public Background onUserCancel(Runnable action) {
        onUserCancel = action;
        return this;
    }

    public <T> void submit(Callable<T> job, Consumer<T> done) {
        start(stage -> job.call(), done);
    }

    /** Submits a job and announces it. */
    public <T> void submit(String what, Job<T> job, Consumer<T> done) {
        start(job, done);
        announce(what);
    }

    /** Lets a running job finish, and runs this one next unless a newer one takes its place. For streams of short jobs. */
    public <T> void submitWhenFree(Callable<T> job, Consumer<T> done) {
        if (isBusy()) {
            waiting = () -> submit(job, done);
        } else {
            submit(job, done);
        }
    }

    /** Names the running job, if there is one, in the status line. */
    public void announce(String what) {
        if (isBusy()) {
            status.working(this, what + "…", () -> {
                cancel();
                onUserCancel.run();
            });
        }
    }

    private <T> void start(Job<T> job, Consumer<T> done) {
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
                announce(stage);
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
            status.idle(this);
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
            status.idle(this);
            running.cancel(true);
        }
    }

    public boolean isBusy() {
        return latest != null;
    }
}
