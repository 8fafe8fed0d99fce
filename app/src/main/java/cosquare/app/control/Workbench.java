package cosquare.app.control;

import cosquare.app.state.Document;
import cosquare.app.state.Playback;
import cosquare.app.state.Results;
import cosquare.app.work.Worker;
import cosquare.model.internal.export.latex.Subject;
import cosquare.model.internal.work.Refusal;
import cosquare.views.shell.Shell;
import cosquare.views.theme.Appearance;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Dialog;
import javafx.stage.Stage;

/**
 * What every controller works with: the state, and the frame of the window.
 *
 * @param selection the positions in the canonical form of the selected blocks
 */
public record Workbench(
        Stage stage,
        Shell shell,
        Appearance appearance,
        Document document,
        Results results,
        Playback playback,
        ObjectProperty<Set<Integer>> selection,
        BooleanProperty presenting) {

    /** A worker whose failures are told to the user. */
    public Worker worker(String name) {
        return new Worker(name, this::report);
    }

    /** Acts on the result that is on screen, a page's or the panes', once it is current. Get it off the JavaFX thread. */
    public void withResult(Consumer<Supplier<Subject>> action) {
        if (shell.hasPage().get()) {
            Optional.ofNullable(results.onPage().get()).ifPresent(subject -> action.accept(() -> subject));
        } else {
            results.whenCurrent(answer ->
                    action.accept(() -> new Subject.Form(answer.problem().bound(), answer.decomposition())));
        }
    }

    /** Whether {@link #withResult} would do nothing. */
    public BooleanBinding noResult() {
        return Bindings.when(shell.hasPage()).then(results.onPage().isNull()).otherwise(results.unavailable());
    }

    public void report(Throwable failure) {
        shell.notice().warn(explain(failure));
    }

    /** A failure in plain words. One that is not the input's fault is also logged, for a bug report. */
    public static String explain(Throwable failure) {
        if (failure instanceof Refusal) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory for this. Your matrix is kept. Java's option -Xmx2g allows more.";
        }
        System.getLogger("cosquare").log(System.Logger.Level.ERROR, "Unexpected failure", failure);
        String detail = failure.getMessage() == null ? failure.getClass().getSimpleName() : failure.getMessage();
        return "Something went wrong inside Cosquare (" + detail + "). Your matrix is kept.";
    }

    /** Makes a dialog belong to the window. It takes on the window's styles. */
    public <T extends Dialog<?>> T own(T dialog, String title) {
        dialog.initOwner(stage);
        dialog.setTitle(title);
        dialog.setGraphic(null);
        return dialog;
    }
}
