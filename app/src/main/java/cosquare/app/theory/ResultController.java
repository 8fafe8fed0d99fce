package cosquare.app.theory;

import cosquare.app.control.AppContext;
import cosquare.app.work.Background;
import cosquare.solve.form.Certainty;
import cosquare.views.theory.ResultBox;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** One question at a time, answered in the background. Its view is dimmed meanwhile, and the work can be cancelled. */
final class ResultController<T> {
    private final String name;
    private final ResultBox outcome;
    private final Background worker;
    private final ObjectProperty<@Nullable T> current = new SimpleObjectProperty<>();
    private Consumer<Throwable> onFailure = failure -> {};

    /** {@code name} is what the status line calls the work. */
    ResultController(AppContext app, String name, ResultBox outcome) {
        this.name = name;
        this.outcome = outcome;
        this.worker = app.background("result").onFailure(this::failed);
    }

    /** {@code show} puts the result on screen, and tells how sure it is. */
    void ask(Background.Job<T> job, Function<T, Certainty> show) {
        stop();
        outcome.dim("Working…");
        worker.onUserCancel(() -> outcome.stopped("The computation was cancelled.", () -> ask(job, show)));
        worker.submit(name, stage -> job.run(next -> stage.accept(name + ". " + next)), result -> {
            outcome.done(show.apply(result));
            current.set(result);
        });
    }

    /** Drops the work in hand, and dims the last result. */
    void stop() {
        worker.cancel();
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
        outcome.stopped(AppContext.explain(failure), null);
        onFailure.accept(failure);
    }
}
