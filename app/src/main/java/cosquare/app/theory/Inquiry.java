package cosquare.app.theory;

import cosquare.app.control.Workbench;
import cosquare.app.work.Worker;
import cosquare.solve.form.Certainty;
import cosquare.views.theory.Outcome;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** One question at a time, answered in the background. Its view is dimmed meanwhile, and the work can be cancelled. */
final class Inquiry<T> {
    private final Workbench bench;
    private final String name;
    private final Outcome outcome;
    private final Worker worker;
    private final ObjectProperty<@Nullable T> current = new SimpleObjectProperty<>();
    private Consumer<Throwable> onFailure = failure -> {};

    /** {@code name} is what the status line calls the work. */
    Inquiry(Workbench bench, String name, Outcome outcome) {
        this.bench = bench;
        this.name = name;
        this.outcome = outcome;
        this.worker = new Worker("inquiry", this::failed);
    }

    /** {@code show} puts the result on screen, and tells how sure it is. */
    void ask(Worker.Job<T> job, Function<T, Certainty> show) {
        stop();
        outcome.dim("Working…");
        Runnable cancel = () -> {
            stop();
            outcome.stopped("The computation was cancelled.", () -> ask(job, show));
        };
        bench.shell().status().working(this, name + "…", cancel);
        worker.submit(job, stage -> bench.shell().status().working(this, name + ". " + stage + "…", cancel), result -> {
            bench.shell().status().idle(this);
            outcome.done(show.apply(result));
            current.set(result);
        });
    }

    /** Drops the work in hand, and dims the last result. */
    void stop() {
        worker.cancel();
        bench.shell().status().idle(this);
        current.set(null);
        outcome.dim("Out of date");
    }

    /** The result for the question in hand, which is null until there is one. */
    ObservableValue<@Nullable T> current() {
        return current;
    }

    void setOnFailure(Consumer<Throwable> action) {
        onFailure = action;
    }

    private void failed(Throwable failure) {
        stop();
        outcome.stopped(Workbench.explain(failure), null);
        onFailure.accept(failure);
    }
}
